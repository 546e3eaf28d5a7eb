# Spanish. English is read beside it, so the words that both share are left out.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: Spanish
decimal_mark: comma

words:
  filler: >-
    el, la, los, las, lo, un, una, unos, unas, de, del, al, y, e, o, u, para, por, con, sobre, como, este, esta, estos,
    estas, ese, esa, dicho, dicha, su, sus, tu, nuestr*, vuestr*, usted*, se, le, que, cuál, cuáles, quién, cuándo,
    dónde, cuánto*, cuánta*, es, son, fue, fueron, sido, ser, están, ha, han, hay, tiene*, por favor, favor, indique*,
    indicar, indicado, indicada, indicados, indicadas, introduzca, ingrese, especifique, especificar, seleccion*,
    facilit*, proporcione, proporcionad*, expresad*, declarad*, reportad*, informad*, utilizad*, utilizó, usad*,
    empleado, empleada, aplicad*, aplica, cubiert*, considerad*, evaluad*, calculad*, calculó, analizad*, elegid*,
    seguid*, obtenid*, realizad*, requerid*, obligatori*, opcional*, si, si procede, en su caso, aplicable*,
    disponible*, conocid*, dato, datos, información, detalle*, generales, informe, reporte, declaración, referencia,
    pertinente*, corresponde, corresponden, correspondiente*, respectiv*, específic*, real, reales, vigente*, finales,
    neto, neta, netos, netas, directo, directa, directos, directas, asociad*, relacionad*, relativ*, basad*, derivad*,
    debid*, procedente*, según, conforme, de acuerdo con, ver, véase, todo, toda, todos, todas, completo, completa,
    oficial, principal*, comercial*, terminado, acabado, granel, sin envasar, sin embalar, estudio, evaluación,
    análisis, cálculo*, acv, análisis de ciclo de vida, análisis del ciclo de vida, une, parcial*, ficha, hoja, tabla,
    cuadro, formulario, cuestionario, resumen, emitid*, generad*, origen, fuente*, tipo, incorporad*, acumulad*,
    unitari*, suministrado, suministrada, suministrados, suministradas, dap
  per: por, por cada, para cada, cada
  refers_to: >-
    para, referid* a, se refiere* a, relativ* a, normalizad* a, correspondiente* a, corresponde* a, se aplica* a,
    en base a, en base en, con base a, con base en, sobre la base de, basad* en, válid* para
  one: un, una, uno, un solo, una sola
  thousand: mil, miles, millar, millares
  multiplier: >-
    millón, millones, billón, billones, cien, ciento, cientos, centenar*, diez, decena*, multipli* por,
    multiplicad* por, divid* por, divid* entre, multiplicador, factor de escala, carbono equivalente
  including: >-
    incluyendo, incluye, incluyen, incluid*, con, más, tras, después, teniendo en cuenta, neto de, neta de, netas de,
    descontando, descontad*
  excluding: >-
    excluyendo, excluye, excluyen, excluid*, sin, sin incluir, sin contar, sin considerar, sin descontar,
    sin tener en cuenta, no incluye*, no incluid*, excepto, salvo, a excepción, con exclusión, antes
  including_after: incluid*, inclusive, contabilizad*
  excluding_after: excluid*, no incluid*, no contabilizad*, no considerad*, no cubiert*, omitid*, aparte
  of_which: de los cuales, de los que, de las cuales, de las que, del cual, de la cual, de ello, de ellos, de ellas
  not: ni, nunca, ningún, ninguna, en lugar de, en vez de, ya no
  only: solo, solamente, únicamente, exclusivamente

  footprint: >-
    huella*, huella* de carbono, huella* carbono, huella* de co2, huella* de co2e, huella* co2, huella* de gei,
    huella* climática, hc, hcp, hdc, pcg, pcg100, pcg 100, pca, pca100, pca 100, pcg a 100 años, pca a 100 años,
    potencial de calentamiento, potencial de calentamiento global, potencial de calentamiento atmosférico,
    calentamiento global, cambio climático, impacto climático, impacto de carbono, intensidad de carbono,
    intensidad de emisión, intensidad de emisiones, intensidad de gei, intensidad de co2, factor* de emisión,
    factor* de emisiones, factor* emisión, factor* de carbono, factor* de co2, fe, carbono incorporado,
    carbono embebido, balance de carbono, balance de co2
  emissions: >-
    emisión, emisiones, gei, geis, gas de efecto invernadero, gas efecto invernadero, gases de efecto invernadero,
    gases efecto invernadero, emisiones de carbono, intensidad, impacto, impactos
  equivalent: equivalente*
  co2: dióxido de carbono, bióxido de carbono, anhídrido carbónico
  value: valor, valores, resultado*, cifra*, respuesta*, dato, datos, su respuesta, respuesta del proveedor
  total: totales, suma, sumatori*, global, globales, conjunto, agregad*, en total, total general, gran total
  subtotal: total parcial, suma parcial
  average: promedio*, media, medio, prom, mediana, ponderad*, media ponderada, promedio ponderado, mínim*, máxim*
  fossil: fósil, fósiles, combustible* fósil*, no biogénic*
  biogenic: biógeno, biógena, biógenos, biógenas, biomasa, biótic*
  uptake: >-
    absorción, absorciones, absorbid*, remoción, remociones, removid*, captación, secuestr*, almacenad*,
    almacenamiento de carbono, almacenamiento de co2, fijación, sumidero*, eliminaci* de co2, eliminaci* de carbono
  land_use_change: >-
    cambio* de uso del suelo, cambio* de uso de suelo, cambio* de uso de la tierra, cambio* del uso del suelo,
    cambio* del uso de suelo, cambio* del uso de la tierra, cambio* en el uso del suelo, cambio* en el uso de suelo,
    cambio* en el uso de la tierra, cambio* directo* de uso del suelo, cambio* directo* de uso de la tierra,
    cambio* directo* en el uso del suelo, cambio* directo* en el uso de la tierra, uso del suelo, uso de suelo,
    uso de la tierra, uso del suelo y cambio de uso del suelo, uso del suelo y cambio del uso del suelo,
    uso del suelo y cambio en el uso del suelo, transformación del suelo, cus, cut, utcuts, uscuss, deforestación
  indirect: indirecto, indirecta, indirectos, indirectas
  carbon: carbono
  content: contenido*, contenida, almacenado en el producto
  share: porcentaje*, porcentual, proporción, cuota, participación, fracción, tasa, contribución
  delivery: >-
    entrega, entregas, distribución, reparto, transporte de salida, logística de salida, transporte a cliente*,
    transporte al cliente*, transporte hasta el cliente*, transporte a obra, transporte aguas abajo, flete al cliente,
    envío al cliente, expedición
  stage: >-
    materia* prima*, materiales, mp, mmpp, insumo*, adquisición, aprovisionamiento, suministro*, extracción, obtención,
    preprocesado, preprocesamiento, aguas arriba, aguas abajo, cadena de suministro, transporte*, logística, flete*,
    transporte de entrada, logística de entrada, producción, fabricación, manufactura, elaboración, proceso*, procesado,
    procesamiento, transformación, operaciones, operaciones propias, mezcla*, síntesis, refino, refinación, montaje,
    ensamblaje, llenado, fundición, minería, cultivo*, agricultura, envase*, envasado, embalaje*, empaque*, energía,
    electricidad, energía eléctrica, calor, vapor, combustible*, gas natural, servicios auxiliares, residuo*, desecho*,
    aguas residuales, tratamiento de residuos, gestión de residuos, almacenamiento, almacenaje, alcance* 1, alcance* 2,
    alcance* 3, alcance* 1 y 2, otro, otra, otros, otras, resto, bienes de capital, infraestructura*, gestión del suelo,
    gestión de la tierra, emisiones directas, metano, óxido nitroso, fugitiva*, crédito*, in situ
  later_stage: >-
    uso, utilización, fase de uso, etapa de uso, fin de vida, fin de vida útil, fin de la vida, fin de la vida útil,
    final de vida, final de vida útil, final de la vida, final de la vida útil, eliminación, disposición final,
    incineración, vertedero, vertido, relleno sanitario, reciclaje, instalación, construcción, demolición,
    mantenimiento, módulo d, con opciones, beneficios y cargas
  cradle: cuna
  gate: >-
    puerta, portón, puerta de fábrica, puerta de planta, puerta de la fábrica, puerta de la planta, salida de fábrica,
    salida de planta, salida de la fábrica, salida de la planta
  grave: tumba

  supplier: proveedor*, suministrador*, vendedor*, prov
  manufacturer: >-
    fabricante*, productor, productora, productores, empresa*, compañía, organización, entidad, sociedad, razón social,
    denominación social, titular de la declaración, propietario de la declaración, fabricado por, producido por,
    emitido por, presentado por, suministrado por
  customer: cliente*, comprador*, destinatario*, solicitante, preparado para, elaborado para, solicitado por
  product: >-
    producto, productos, artículo*, materia prima, mercancía*, pieza, componente*, sustancia*, grado, modelo, marca,
    variante, producto químico, producto declarado, producto de referencia
  name: nombre*, denominación, designación, título, nombre comercial
  description: descripción, texto, texto breve, glosa
  id: identificador*, identificación, número, n, n°, nro, código*, cód, referencia*, clave
  facility: >-
    planta*, fábrica, fábricas, factoría, instalación, instalaciones, centro, sitio, lugar, sede, emplazamiento,
    ubicación, localización, establecimiento, refinería, centro de producción, centro de fabricación,
    planta de producción, planta de fabricación, lugar de producción, lugar de fabricación, sitio de producción,
    sitio de fabricación, centro productivo, planta productiva, fabricado en, producido en
  country: >-
    país, países, país de origen, país de producción, país de fabricación, código de país, origen, procedencia,
    geografía, ámbito geográfico, alcance geográfico, hecho en
  delivered_to: >-
    entregado a, entregado en, enviado a, enviado en, destino, lugar de entrega, punto de entrega, dirección de entrega,
    centro de entrega, planta de entrega, planta de destino, planta del cliente, planta receptora

  declared_unit: >-
    unidad* declarada*, ud declarada, ud, unidad de referencia, cantidad de referencia, flujo de referencia,
    unidad de análisis, unidad base, unidad de producto, unidad de reporte, cantidad declarada, cantidad base,
    base de cálculo, base de referencia
  functional_unit: unidad* funcional*, ud funcional, uf
  basis: por, referid* a, se refiere* a, expresad* por
  unit: unidad, unidades, unidad* de medida, unidad* medida, medida, um, u m, udm, ud, uds, unid, und
  amount: cantidad*, cant, ctd, volumen, tonelaje
  mass: masa, peso, peso neto, peso unitario, masa neta, gramaje, factor de conversión a 1 kg
  density: densidad, densidad aparente, peso específico
  container: >-
    bidón, bidones, tambor*, saco, sacos, bolsa*, grg, palé, palés, palet*, tarima*, cubo, cubeta*, balde*, lata, latas,
    garrafa*, botella*, frasco*, caja, cajas, rollo*, bobina*, hoja, plancha*, paquete*, envase, bulto*, contenedor*,
    barril*, lote, lotes, camión, cisterna*, tanque*, bala, paca*, par, pares, juego, docena*, tubo, cartucho*, pedido,
    envío, entrega, quintal*, arroba*
  portion: >-
    seco, seca, secos, materia seca, masa seca, base seca, peso seco, extracto seco, ms, activo, activa, materia activa,
    sustancia activa, principio activo, ingrediente activo, sólidos, anhidro, anhidra, puro, pura, metal contenido,
    nitrógeno, proteína*

  period: >-
    período*, intervalo, plazo temporal, cobertura temporal, alcance temporal, ámbito temporal, límite temporal,
    recopilación de datos, recogida de datos, recolección de datos, fechas, rango de fechas, meses
  year: año, años, anio, año natural, año calendario, año base, año completo
  fiscal_year: >-
    ejercicio, ejercicio fiscal, ejercicio contable, ejercicio económico, año fiscal, año contable, año económico
  year_ending: >-
    ejercicio cerrado el, ejercicio cerrado al, ejercicio cerrado a, ejercicio terminado el, ejercicio terminado al,
    ejercicio terminado a, ejercicio finalizado el, ejercicio finalizado al, ejercicio finalizado a, año cerrado el,
    año cerrado al, año cerrado a, año terminado el, año terminado al, año terminado a, año finalizado el,
    año finalizado al, año finalizado a, 12 meses hasta, 12 meses terminados el
  quarter: trimestre*, trim, t
  half_year: semestre*, s
  first: primer, primero, primera, er
  second: segundo, segunda, 2do
  third: tercer, tercero, tercera, 3er
  fourth: cuarto, cuarta, 4to
  start: inicio, inicial, comienzo, desde, a partir de, a partir del, primer día, entre
  end: fin, final, finalización, término, hasta, último día
  date: fecha, día, a fecha de
  calculated: cálculo, calculad*, evaluación, estudio, realización

  boundary: >-
    límites, frontera*, límite* del sistema, frontera* del sistema, alcance del sistema, alcance del acv,
    alcance del ciclo de vida, límites del estudio
  scope: >-
    alcance, ámbito, cobertura, perímetro, ciclo de vida, etapas, etapas cubiertas, etapas incluidas,
    etapas consideradas, etapas del ciclo de vida, módulos, módulos declarados
  standards: norma, normas, normativa*, estándar*, directriz, directrices, marco, protocolo*, norma* intersectorial*
  method: método*, metodología*, enfoque, procedimiento, regla, reglas, criterio*
  allocation: >-
    asignación, asignad*, alocación, imputación, reparto de cargas, asignación de cargas, asignación de coproductos
  gwp: >-
    informe ipcc, informe del ipcc, versión ipcc, versión del ipcc, informe de evaluación, fuente de pcg, fuente de pca,
    fuente de gwp, versión de pcg, versión de pca, versión de gwp, valores de pcg, valores de pca, valores de gwp,
    factor* de caracterización, método de impacto, método de evaluación de impacto*
  pcr: rcp, regla* de categoría* de producto*, reglas sectoriales
  reviewed: >-
    verificado, verificada, verificados, verificadas, verificación, revisad*, revisión, revisión crítica, auditad*,
    auditoría, certificad*, validad*, aseguramiento, tercero, terceros, tercera parte, independiente*, externo, externa,
    externamente
  recycled: reciclad*, material* reciclado*, material* secundario*, posconsumo, postconsumo, chatarra
  primary_data: dato* primario*
  secondary_sources: >-
    dato* secundario*, datos de fondo, base* de datos, bbdd, fuente* de factor* de emisión,
    fuente* de los factor* de emisión, fuente* del factor* de emisión, factores de emisión secundarios
  offsets: compensación, compensaciones, compensad*, crédito* de carbono, bono* de carbono
  remaining_emissions: residuales, restante*, remanente*
  compensation_evidence: >-
    certificado* de compensación, prueba de compensación, evidencia de compensación, justificante de compensación
  pcf_aircraft: aviación, avión, aeronave*, aéreo, aérea, aéreos, aéreas, transporte aéreo, flete aéreo
  pcf_iluc: >-
    cambio* indirecto* de uso del suelo, cambio* indirecto* de uso de la tierra, cambio* indirecto* del uso del suelo,
    cambio* indirecto* del uso de la tierra, cambio* indirecto* en el uso del suelo,
    cambio* indirecto* en el uso de la tierra, ciut
  pcf_excluding_uptake: pcg gei, pca gei, gwp gei
  cpc_code: código cpc, clasificación central de productos
  boundary_note: descripción de los límites, descripción de los límites del sistema, procesos incluidos
  cutoff_emissions: emisiones excluidas, emisiones exentas, emisiones omitidas
  mass_balanced: balance de masa, balance de masas, balance de materia, balance másico
  waste_incineration: incineración de residuos
  dq_technological: representatividad tecnológica, dqr tecnológic*
  dq_geographical: representatividad geográfica, dqr geográfic*
  dq_temporal: representatividad temporal, dqr temporal
  dq_completeness: completitud, integridad, exhaustividad
  dq_reliability: fiabilidad, confiabilidad
  comments: >-
    comentario*, observación, observaciones, obs, nota, notas, aclaración, aclaraciones, información adicional,
    información complementaria

  label: >-
    indicador*, parámetro*, pregunta*, campo, campos, concepto*, atributo*, propiedad*, categoría*,
    categoría* de impacto*, indicador* ambiental*, impacto* ambiental*, característica*, criterio, aspecto, apartado,
    rubro, partida, tema, dato, descripción, requisito*, elemento, desglose, tipo de emisión, tipo de emisiones,
    fuente de emisión, fuente de emisiones, categoría de emisión, categoría de emisiones
  stage_label: >-
    etapa*, fase, fases, módulo*, etapa* de ciclo de vida, etapa* del ciclo de vida, fase* de ciclo de vida,
    fase* del ciclo de vida, módulo* de ciclo de vida, módulo* del ciclo de vida, paso, etapa del proceso
  numbering: n, n°, núm, nro, número, fila, línea, renglón, posición, orden, índice, sección, correlativo
  example: ejemplo*, ej, p ej, por ejemplo, fila de ejemplo, fictici*, ilustrativ*
  guidance: >-
    ayuda, instrucción, instrucciones, indicaciones, explicación, definición, guía, formato, tipo de dato*, obligatorio,
    opcional, valores permitidos, valores admitidos, texto, texto libre, numérico, lista desplegable, desplegable,
    seleccione, elija, introduzca, ingrese, indique, rellenar, rellene, cumplimentar, completar, aaaa, no modificar
  correction: >-
    corrección, corregid*, fe de erratas, debe decir, valor correcto, rectificación
  not_actual: >-
    objetivo, meta, previsión, proyección, obsolet*, retirad*
  raw_materials: >-
    materia* prima*
  net_mass: >-
    peso neto, contenido neto
  on_top: >-
    a sumar, adicional
  comparison: >-
    anterior*, previo, previa, año pasado, antigu*, línea base, línea de base, objetivo*, meta, metas, previsión,
    previst*, proyección, proyectad*, presupuest*, sector, sectorial, industria, mercado, genéric*, convencional*,
    competidor*, competencia, comparación, comparativ*, comparad*, frente a, respecto, cambio, variación, evolución,
    diferencia*, desviación, tendencia, reducción, reducciones, ahorr*, evitad*, mejora*, incertidumbre, tolerancia,
    rango, límite, umbral, por defecto, valor de referencia, referencia fósil, equivalente fósil, comparador fósil,
    escenario*
  turnover: >-
    anual*, anualmente, al año, por año, mensual*, al mes, por mes, entregad*, enviad*, vendid*, venta, ventas, pedid*,
    comprado, comprada, comprados, compradas, compra, compras, adquirid*, suministrado, suministrada, suministrados,
    suministradas, producid*, fabricada, fabricadas, volumen de producción, absolut*, corporativ*, organizacional,
    factura, facturas, facturad*, contrato*
  impact: >-
    acidificación, eutrofización, ozono, agotamiento, abiótic*, recurso*, toxicidad, ecotoxicidad, partículas,
    material particulado, ionizante*, radiación, fotoquímic*, agua, agua dulce, marino, marina, terrestre*,
    energía primaria, demanda de energía, demanda energética, consumo*, ocupación del suelo, huella hídrica,
    huella de agua, huella del agua, huella ambiental, huella ecológica, pcg 20, pcg 500, pca 20, pca 500, pcg20, pca20,
    cov, covnm, biodiversidad, renovable*, captura, tecnológic*
  other: >-
    precio*, pvp, coste*, costo*, gasto*, importe, monto, facturación, ingresos, moneda, divisa, pesos, mxn, ars, clp,
    cop, dólar*, iva, impuesto*, descuento*, tarifa*, plazo, plazo de entrega, pedido mínimo, contacto*, correo,
    correo electrónico, teléfono, tfno, tlf, móvil, celular, dirección, domicilio, calle, ciudad, localidad, provincia,
    código postal, cp, sitio web, enlace, persona, apellido*, responsable*, gerente, autor, elaborado por,
    preparado por, cumplimentado por, firma, firmado, sello, cargo, puesto, departamento, nif, cif, rfc, rut, ruc, nit,
    cuit, arancel*, arancelari*, aduana*, familia, grupo, clase, categoría, clasificación, gama, segmento, aplicación,
    forma, estado, viscosidad, pureza, concentración, espesor, grosor, ancho, anchura, largo, longitud, diámetro,
    tamaño, dimensiones, capacidad, presentación, tipo de envase, peso bruto, tara, vida útil, caducidad, existencias,
    válido, válida, validez, vigencia, vencimiento, fecha de emisión, publicación, publicad*, creación, actualización,
    actualizad*, modificación, modificad*, página, documento*, certificado, herramienta, distancia, empleados,
    confidencial, verificador*, operador, especificación, calidad, humedad
  "yes": sí, s, verdadero, verificad*, certificad*, auditad*, revisad*, limitado, limitada, razonable
  "no": >-
    falso, ninguno, ninguna, aún no, todavía no, no verificad*, sin verificar, pendiente, en curso, en proceso,
    previst*, autodeclarad*, autodeclaración
  unknown: >-
    desconocid*, se desconoce, no disponible*, no aplica, no aplicable, no procede, no calculad*, no evaluad*,
    no declarad*, no informad*, no determinad*, sin dato*, sin información, s/d, n/d, n/c, por confirmar,
    por determinar, por definir, a confirmar, a determinar, a definir, mne

choices:
  boundary:
    cradle-to-gate: a1 a a3, en fábrica, etapa de producto
    cradle-to-customer: a1 a a4, cuna a obra, cuna a la obra, cuna a la entrega
    cradle-to-grave: a1 a c4, ciclo de vida completo, todo el ciclo de vida
  allocation:
    none: >-
      ninguna, ninguno, sin asignación, sin coproductos, no necesari*, no es necesari*, no requerid*, no se requiere,
      producto único
    subdivision: subdividid*
    system-expansion: expansión del sistema, ampliación del sistema, extensión del sistema, sustitución, cargas evitadas
    mass: masa, másic*, peso
    energy: energía, energétic*, contenido energético, poder calorífico, pci
    volume: volumen, volumétric*
    exergy: exergía, exergétic*
    physical: físic*
    economic: económic*, precio*, ingresos, valor de mercado, monetari*, por valor
    pcr: rcp, regla* de categoría* de producto*
  gwp:
    AR4: ie4, cuarto informe
    AR5: ie5, quinto informe
    AR6: ie6, sexto informe

units:
  mg: miligramo*
  g: gramo, gramos, grs
  kg: kilogramo*
  t: >-
    tonelada*, tonelada* métrica*, tm, tn, teq, ton, tons
  kt: kilotonelada*
  lb: libra, libras
  short ton: tonelada* corta*
  long ton: tonelada* larga*
  oz: onza, onzas
  ml: mililitro*
  l: litro, litros, lt, lts
  hl: hectolitro*
  m3: metro* cúbico*
  US gal: galón* estadounidense*, galón* americano*
  imperial gal: galón* imperial*
  gal: galón, galones
  m: metro, metros, metro* lineal*
  km: kilómetro*
  m2: metro* cuadrado*
  tkm: tonelada* kilómetro*, tonelada* km
  kWh: kilovatio* hora, kilowatt* hora
  MWh: megavatio* hora, megawatt* hora
  MJ: megajulio*
  GJ: gigajulio*
  piece: pieza, piezas, pza, pzas, pz, ud, uds, unid, und
  year: año, años
  "%": por ciento, porciento

months:
  - enero, ene
  - febrero
  - marzo
  - abril, abr
  - mayo
  - junio
  - julio
  - agosto, ago
  - septiembre, setiembre, set
  - octubre
  - noviembre
  - diciembre, dic
