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
    neto, neta, netos, netas, asociad*, relacionad*, relativ*, basad*, derivad*, debid*, procedente*, según, conforme,
    de acuerdo con, ver, véase, todo, toda, todos, todas, completo, completa, oficial, principal*, comercial*,
    terminado, acabado, granel, sin envasar, sin embalar, estudio, evaluación, análisis, cálculo*, acv, análisis de
    ciclo de vida, análisis del ciclo de vida, une, ficha, hoja, tabla, cuadro, formulario, cuestionario, resumen,
    emitid*, origen, fuente*, tipo, incorporad*, unitari*, suministrado, suministrada, suministrados, suministradas,
    dap, generado, generada, generados, generadas, acumulado, acumulada, acumulados, acumuladas, asciende*, anote,
    escriba, señale, detalle, describa, consigne, confirme, aporte, comunique, declare, marque, puede, pueden, podría,
    podrían, rogamos, resultante*, estimado, estimada, estimados, estimadas, atribuible*, atribuid*, implícit*,
    intrínsec*, embebid*, proveniente*, causad*, originad*, ocasionad*, vinculad*, cuantificad*, cuantificación,
    determinad*, inventario, inventariad*, medición, medidos, medidas, abarca*, cubre*, cubrió, comprende*,
    comprendid*, contempla*, aplican, aplicó, aplicaron, utiliza, utilizan, utilizaron, usa, usó, usaron, emplea,
    empleó, emplearon, sigue, siguió, siguieron, expresa, expresan, presenta, presentan, presentado, presentada,
    presentados, presentadas, muestran, mostrad*, dada, dadas, dados, entiende*, está, era, sea, cual, mi, mis, les,
    nos, aquí, siguiente*, presente, actuales, ofertad*, ofrecid*, cotizad*, objeto, jurídic*, legales, exacto, exacta,
    nominal*, teóric*, numéric*, declarante*, informante*, registrad*, definid*, adoptad*, concreto, concreta,
    individual*, aclaratori*, genera, generan, emite, responde, se refiere*, de referencia, expresad* como, expresad*
    al
  per: por, por cada, para cada, cada
  refers_to: >-
    para, referid* a, se refiere* a, relativ* a, normalizad* a, correspondiente* a, corresponde* a, se aplica* a,
    en base a, en base en, con base a, con base en, sobre la base de, basad* en, válid* para, sobre, calculad* sobre,
    calculad* para, expresad* sobre, expresad* para, dad* sobre, dad* para, con referencia a, en referencia a,
    en relación a, en relación con, hace* referencia a, tomando como base, tomando como referencia, aplica* a,
    aplicable* a, referid* al, se refiere* al
  one: un, una, uno, un solo, una sola
  thousand: >-
    mil, miles, millar, millares, millar
  multiplier: >-
    millón, millones, billón, billones, cien, ciento, cientos, centenar*, diez, decena*, multipli* por,
    multiplicad* por, divid* por, divid* entre, multiplicador, factor de escala, carbono equivalente
  including: >-
    incluyendo, incluye, incluyen, incluid*, con, más, tras, después, teniendo en cuenta, neto de, neta de, netas de,
    descontando, descontad*, incluso, sumando, considerando, contando, con inclusión, comprendiendo
  excluding: >-
    excluyendo, excluye, excluyen, excluid*, sin, sin incluir, sin contar, sin considerar, sin descontar,
    sin tener en cuenta, no incluye*, no incluid*, excepto, salvo, a excepción, con exclusión, antes, descartando,
    omitiendo, exceptuando, sin contabilizar, no se incluye*, no se considera*, no considera, no contempla*,
    no se contempla*, no se ha* incluido, no cubre*
  including_after: incluid*, inclusive, contabilizad*
  excluding_after: >-
    excluid*, no incluid*, no contabilizad*, no considerad*, no cubiert*, omitid*, aparte, no está* incluid*,
    no se incluye*, no contemplad*, queda* fuera, queda* excluid*, fuera del alcance
  of_which: de los cuales, de los que, de las cuales, de las que, del cual, de la cual, de ello, de ellos, de ellas
  not: ni, nunca, ningún, ninguna, en lugar de, en vez de, ya no
  only: solo, solamente, únicamente, exclusivamente

  footprint: >-
    huella*, huella* de carbono, huella* carbono, huella* de co2, huella* de co2e, huella* co2, huella* de gei,
    huella* climática, hc, hcp, hdc, pcg, pcg100, pcg 100, pca, pca100, pca 100, pcg a 100 años, pca a 100 años,
    potencial de calentamiento, potencial de calentamiento global, potencial de calentamiento atmosférico,
    calentamiento global, cambio climático, impacto climático, impacto de carbono, intensidad de carbono,
    intensidad de emisión, intensidad de emisiones, intensidad de gei, intensidad de co2, factor* de emisión,
    factor* de emisiones, factor* emisión, factor* de carbono, factor* de co2, carbono incorporado, carbono embebido,
    balance de carbono, balance de co2, huella* de carbono parcial, huella parcial, h carbono, h de carbono,
    coeficiente* de emisión, coeficiente* de emisiones, coeficiente* de co2, coeficiente* de co2e, coeficiente* de gei,
    coef de emisión, coef de emisiones, coef de co2, coef de co2e, coef de gei, índice* de emisión,
    índice* de emisiones, índice* de co2, índice* de co2e, índice* de gei, tasa* de emisión, tasa* de emisiones,
    tasa* de co2, tasa* de co2e, tasa* de gei, ratio* de emisión, ratio* de emisiones, ratio* de co2, ratio* de co2e,
    ratio* de gei, indicador* de emisión, indicador* de emisiones, indicador* de co2, indicador* de co2e,
    indicador* de gei, coef emisión, fact emisión, carga climática, efecto invernadero, potencial de efecto invernadero,
    pot de calentamiento global, pot de calentamiento, pot calentamiento global, pot calentamiento,
    potencial calentamiento global, potencial calentamiento, contribución al cambio climático,
    contribución al calentamiento global, indicador de cambio climático, indicador de calentamiento global,
    indicador de huella de carbono, impacto en el clima, impacto en el cambio climático, impacto sobre el clima,
    impacto sobre el cambio climático, impacto en cambio climático, impacto de cambio climático, balance de gei,
    balance climático, intensidad carbónica, intensidad carbono, rastro de carbono, fe co2, fe co2e, fe gei
  emissions: >-
    emisión, emisiones, gei, geis, gas de efecto invernadero, gas efecto invernadero, gases de efecto invernadero,
    gases efecto invernadero, emisiones de carbono, intensidad, impacto, impactos, emis, gases con efecto invernadero,
    gases de invernadero, gases invernadero, gases de ef invernadero
  equivalent: equivalente*, equival
  co2: dióxido de carbono, bióxido de carbono, anhídrido carbónico
  value: >-
    valor, valores, resultado*, cifra*, respuesta*, dato, datos, su respuesta, respuesta del proveedor, contestación,
    resp, rta, rpta, val, valor a rellenar, valor a cumplimentar, valor a completar, a rellenar por el proveedor,
    a cumplimentar por el proveedor, a completar por el proveedor, fe
  total: >-
    totales, suma, sumatori*, global, globales, conjunto, agregad*, en total, total general, gran total, totalidad,
    totalizad*, consolidad*
  subtotal: total parcial, suma parcial
  average: promedio*, media, medio, prom, mediana, ponderad*, media ponderada, promedio ponderado, mínim*, máxim*
  fossil: fósil, fósiles, combustible* fósil*, no biogénic*, fós, no biógen*, petrogénic*
  biogenic: >-
    biógeno, biógena, biógenos, biógenas, biomasa, biótic*, biog, biogénico, biogénica, biogénicos, biogénicas,
    origen biológico
  uptake: >-
    absorción, absorciones, absorbid*, remoción, remociones, removid*, captación, secuestr*, almacenad*,
    almacenamiento de carbono, almacenamiento de co2, fijación, sumidero*, eliminaci* de co2, eliminaci* de carbono,
    fijado, fijada, fijados, fijadas, retenid*, retención de carbono, retención de co2, captado, captada, captados,
    captadas, captura biogénica, captura de carbono biogénico, captura de co2 biogénico, retirada* de carbono,
    retirada* de co2, remoción atmosférica, absorción atmosférica
  land_use_change: >-
    cambio* de uso del suelo, cambio* de uso de suelo, cambio* de uso de la tierra, cambio* del uso del suelo,
    cambio* del uso de suelo, cambio* del uso de la tierra, cambio* en el uso del suelo, cambio* en el uso de suelo,
    cambio* en el uso de la tierra, cambio* directo* de uso del suelo, cambio* directo* de uso de la tierra,
    cambio* directo* en el uso del suelo, cambio* directo* en el uso de la tierra, uso del suelo, uso de suelo,
    uso de la tierra, uso del suelo y cambio de uso del suelo, uso del suelo y cambio del uso del suelo,
    uso del suelo y cambio en el uso del suelo, transformación del suelo, cus, cut, utcuts, uscuss, deforestación,
    cambio* uso suelo, cambio* uso tierra, cambio* uso del suelo, cambio* uso de suelo, uso suelo,
    uso y cambio* de uso del suelo, uso y cambio* de uso de suelo, uso y cambio* de uso de la tierra,
    uso y cambio* del uso del suelo, uso y cambio* del uso de suelo, uso y cambio* del uso de la tierra,
    uso y cambio* en el uso del suelo, uso y cambio* en el uso de suelo, uso y cambio* en el uso de la tierra,
    conversión de tierra*, conversión del suelo, conversión de la tierra, cambio* en los usos del suelo,
    cambio* de usos del suelo, cambio* directo* del uso del suelo, cambio* directo* del uso de la tierra,
    cambio* directo* de uso de suelo, cambio* de uso del suelo directo*, cambio* de uso de suelo directo*,
    cambio* de uso de la tierra directo*, uso de la tierra y cambio* de uso de la tierra,
    uso de la tierra y cambio* del uso de la tierra, uso de la tierra y cambio* en el uso de la tierra,
    uso de suelo y cambio* de uso de suelo, transformación de la tierra
  indirect: indirecto, indirecta, indirectos, indirectas
  carbon: carbono
  content: contenido*, contenida, almacenado en el producto
  share: porcentaje*, porcentual, proporción, cuota, participación, fracción, tasa, contribución
  delivery: >-
    entrega, entregas, distribución, reparto, transporte de salida, logística de salida, transporte a cliente*,
    transporte al cliente*, transporte hasta el cliente*, transporte a obra, transporte aguas abajo, flete al cliente,
    envío al cliente, expedición, transporte a destino, transporte hasta destino, transporte hasta el destino,
    flete a destino, flete hasta destino, flete hasta el destino, envío a destino, envío hasta destino,
    envío hasta el destino, transporte a sus instalaciones, transporte a su planta, transporte a su fábrica,
    transporte a su almacén, transporte hasta sus instalaciones, transporte hasta su planta,
    transporte hasta su fábrica, transporte hasta su almacén, transporte de distribución, transporte de entrega,
    transporte a la obra, transporte hasta cliente, flete de salida, logística de distribución
  stage: >-
    materia* prima*, materiales, mp, mmpp, insumo*, adquisición, aprovisionamiento, suministro*, extracción, obtención,
    preprocesado, preprocesamiento, aguas arriba, aguas abajo, cadena de suministro, transporte*, logística, flete*,
    transporte de entrada, logística de entrada, producción, fabricación, manufactura, elaboración, proceso*, procesado,
    procesamiento, transformación, operaciones, operaciones propias, mezcla*, síntesis, refino, refinación, montaje,
    ensamblaje, llenado, fundición, minería, cultivo*, agricultura, envase*, envasado, embalaje*, empaque*, energía,
    electricidad, energía eléctrica, calor, vapor, combustible*, gas natural, servicios auxiliares, residuo*, desecho*,
    aguas residuales, tratamiento de residuos, gestión de residuos, almacenamiento, almacenaje, alcance* 1, alcance* 2,
    alcance* 3, alcance* 1 y 2, otro, otra, otros, otras, resto, bienes de capital, infraestructura*, gestión del suelo,
    gestión de la tierra, emisiones directas, metano, óxido nitroso, fugitiva*, crédito*, in situ, directo, directa,
    directos, directas, parcial, parciales, generador*, moldeo, extrusión, inyección, laminación, laminado en caliente,
    laminado en frío, tratamiento térmico, tratamiento superficial, secado, molienda, trituración, calcinación, cocción,
    fusión, horno*, forja, mecanizado, estampación, soldadura, galvanización, pintado, impresión, polimerización,
    destilación, fermentación, electrólisis, descarbonatación, hilatura, tejeduría, tintura, teñido, cosecha, riego,
    ganadería, estiércol, fermentación entérica, fertilizante*, fertilización, gasóleo, gasoil, diésel, fuelóleo, glp,
    refrigeración, refrigerante*, merma*, combustión, transporte interno, transporte a planta, transporte a fábrica,
    transporte a la planta, transporte a la fábrica, transporte marítimo, transporte por carretera, auxiliares,
    aditivos, ingredientes, consumibles, precursores, mat prima*, empaquetado, embotellado, acondicionamiento,
    plantación, maquinaria, energía eléctrica de red, energía eléctrica de la red, electricidad de red,
    electricidad de la red, embalaje primario, embalaje secundario, embalaje terciario, envase primario,
    envase secundario, envase terciario, proceso productivo
  later_stage: >-
    uso, utilización, fase de uso, etapa de uso, fin de vida, fin de vida útil, fin de la vida, fin de la vida útil,
    final de vida, final de vida útil, final de la vida, final de la vida útil, eliminación, disposición final,
    incineración, vertedero, vertido, relleno sanitario, reciclaje, instalación, construcción, demolición,
    mantenimiento, módulo d, con opciones, beneficios y cargas, deconstrucción, reparación, rehabilitación,
    reutilización, desmantelamiento, valorización
  cradle: cuna
  gate: >-
    puerta, portón, puerta de fábrica, puerta de planta, puerta de la fábrica, puerta de la planta, salida de fábrica,
    salida de planta, salida de la fábrica, salida de la planta, salida de nuestra planta, salida de nuestra fábrica,
    puerta de la granja, puerta de la finca, puerta de salida, portón de fábrica, portón de la fábrica
  grave: tumba

  supplier: >-
    proveedor*, suministrador*, vendedor*, prove, provee, proveed, acreedor*, nombre prov, nom prov, distribuidor,
    distribuidora
  manufacturer: >-
    fabricante*, productor, productora, productores, compañía, organización, entidad, sociedad, razón social,
    denominación social, titular de la declaración, propietario de la declaración, fabricado por, producido por,
    emitido por, presentado por, suministrado por, empresa, empresas, cía, nombre fiscal, nombre de fantasía,
    nombre fantasía, nombre social, raz social, r social, elaborador, titular de la dap, empresa fabricante,
    nombre legal
  customer: cliente*, comprador*, destinatario*, solicitante, preparado para, elaborado para, solicitado por
  product: >-
    producto, productos, artículo*, materia prima, mercancía*, pieza, componente*, sustancia*, grado, modelo, variante,
    producto químico, producto declarado, producto de referencia, mercadería*, género, bien, aleación, aleaciones, hilo,
    hilado, tejido, tela, variedad, compuesto, resina, polímero, formulación, preparado, perfil, pieza fundida,
    pieza forjada, pieza moldeada, pieza mecanizada, calidad de acero, calidad de papel, calidad de cartón,
    calidad de aluminio, calidad del acero, calidad del papel, calidad del cartón, calidad del aluminio, grado de acero,
    grado del acero, tipo de acero, tipo de cemento, tipo de papel, tipo de cartón, tipo de hormigón, tipo de concreto,
    tipo de vidrio, tipo de madera, tipo de tablero, tipo de cable, tipo de mortero, tipo de harina, tipo de aceite,
    tipo de film, tipo de plástico, tipo de pintura, tipo de árido, tipo de ladrillo, marca, semielaborado, repuesto,
    recambio, artíc, prdto, pdto, virgen extra, mortero seco, frutos secos, carbón activo, hielo seco, especie
  name: >-
    nombre*, denominación, designación, título, nombre comercial, nom, nomb, denom, nomenclatura, se llama, se denomina
  description: descripción, texto, texto breve, glosa, descrip, descripc, dscr
  id: >-
    identificador*, identificación, número, n, n°, nro, código*, cód, referencia*, clave, núm, cve, codif, codificación,
    código interno, código interna, cód interno, cód interna, referencia interno, referencia interna, ref interno,
    ref interna, número interno, número interna, clave interno, clave interna, código de barras, número de catálogo,
    núm de catálogo, n° de catálogo, n de catálogo, código de catálogo, referencia de catálogo, nuestra ref,
    nuestra referencia, número de parte, núm de parte, n° de parte, n de parte, nro de parte, no de parte,
    número de referencia, núm de referencia, n° de referencia, n de referencia, nro de referencia, no de referencia
  facility: >-
    fábrica, fábricas, factoría, instalación, instalaciones, centro, sitio, lugar, sede, emplazamiento, ubicación,
    localización, establecimiento, refinería, centro de producción, centro de fabricación, planta de producción,
    planta de fabricación, lugar de producción, lugar de fabricación, sitio de producción, sitio de fabricación,
    centro productivo, planta productiva, fabricado en, producido en, planta, plantas, acería, cantera,
    centro de trabajo, unidad productiva, unidad de producción
  country: >-
    país, países, país de origen, país de producción, país de fabricación, código de país, origen, procedencia,
    geografía, ámbito geográfico, alcance geográfico, hecho en
  delivered_to: >-
    entregado a, entregado en, enviado a, enviado en, destino, lugar de entrega, punto de entrega, dirección de entrega,
    centro de entrega, planta de entrega, planta de destino, planta del cliente, planta receptora

  declared_unit: >-
    unidad* declarada*, ud declarada, ud, unidad de referencia, cantidad de referencia, flujo de referencia,
    unidad de análisis, unidad base, unidad de producto, unidad de reporte, cantidad declarada, cantidad base,
    base de cálculo, base de referencia, unid de ref, unid de referencia, ud de ref, ud de referencia, u de ref,
    u de referencia, und de ref, und de referencia, cant de ref, cant de referencia, cantidad de ref, unidad de ref,
    unid declarada, u declarada, und declarada, unidad ref, unidad referencia, unidad decl, unidad de cálculo,
    unidad de declaración, magnitud de referencia, base de reporte, base de declaración, cant base,
    cantidad a la que se refiere*, cantidad se refiere*, cantidad a la que se refieren los valores,
    cantidad a la que se refieren los datos, cantidad a la que se refieren los resultados,
    cantidad se refieren los valores, cantidad se refieren los datos, cantidad se refieren los resultados
  functional_unit: unidad* funcional*, ud funcional, uf
  basis: por, referid* a, se refiere* a, expresad* por, base del dato, base del valor, referid* al, se refiere* al
  unit: >-
    unidad, unidades, unidad* de medida, unidad* medida, medida, um, u m, udm, ud, uds, unid, und, unid med, ud med,
    umb, u medida, u de medida, unidad de medida base
  amount: cantidad*, cant, ctd, volumen, tonelaje
  mass: >-
    masa, peso, peso neto, peso unitario, masa neta, gramaje, factor de conversión a 1 kg, pesa, p neto, p unitario,
    peso unit, masa superficial, masa lineal, masa unitaria, peso superficial, peso lineal, peso base,
    peso sin embalaje, peso sin envase, gramaje nominal, factor de conversión a kg, peso medio, peso promedio
  density: >-
    densidad, densidad aparente, peso específico, dens, masa volúmica, masa volumétrica, masa específica,
    densidad a 15 °c, densidad a 15 ºc, densidad a 20 °c, densidad a 20 ºc, densidad a 23 °c, densidad a 23 ºc,
    densidad a 25 °c, densidad a 25 ºc
  container: >-
    bidón, bidones, tambor*, saco, sacos, bolsa*, grg, palé, palés, palet*, tarima*, cubo, cubeta*, balde*, lata,
    latas, garrafa*, botella*, frasco*, caja, cajas, rollo*, bobina*, hoja, plancha*, paquete*, envase, bulto*,
    contenedor*, barril*, lote, lotes, camión, cisterna*, tanque*, bala, paca*, par, pares, juego, docena*, tubo,
    cartucho*, pedido, envío, entrega, quintal*, arroba*, cuñete*, jerrican*, bombona*, cilindro*, garrafón, botellón,
    bote, botes, tarro*, brik, bandeja*, estuche*, blíster, fardo*, costal*, saca, sacas, supersaco*, maxisaco*,
    maxibolsa*, caneca*, tonel*, barrica*, carrete*, resma*, pliego*, atado, lingote*, vagón, ampolla*, vial, viales,
    quintal*
  portion: >-
    seco, seca, secos, materia seca, masa seca, base seca, peso seco, extracto seco, ms, activo, activa, materia activa,
    sustancia activa, principio activo, ingrediente activo, sólidos, anhidro, anhidra, puro, pura, metal contenido,
    nitrógeno, proteína*, secas, sustancia seca, residuo seco, sólido* totales, sólido* seco*, peso escurrido, activos,
    activas, ingredientes activos, alcohol puro, nutriente*, unidad* fertilizante*, fino contenido, cobre fino,
    libre de humedad, sin humedad

  period: >-
    período*, intervalo, plazo temporal, cobertura temporal, alcance temporal, ámbito temporal, límite temporal,
    recopilación de datos, recogida de datos, recolección de datos, fechas, rango de fechas, meses, horizonte temporal,
    horizonte de datos, marco temporal, lapso, ventana temporal, período contable
  year: año, años, anio, año natural, año calendario, año base, año completo, anualidad, referid* al año
  fiscal_year: >-
    ejercicio, ejercicio fiscal, ejercicio contable, ejercicio económico, año fiscal, año contable, año económico,
    campaña, zafra, temporada, ejercicios
  year_ending: >-
    ejercicio cerrado el, ejercicio cerrado al, ejercicio cerrado a, ejercicio terminado el, ejercicio terminado al,
    ejercicio terminado a, ejercicio finalizado el, ejercicio finalizado al, ejercicio finalizado a, año cerrado el,
    año cerrado al, año cerrado a, año terminado el, año terminado al, año terminado a, año finalizado el,
    año finalizado al, año finalizado a, 12 meses hasta, 12 meses terminados el
  quarter: trimestre*, trim, t
  half_year: semestre*, s, mitad, sem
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
    alcance del ciclo de vida, límites del estudio, delimitación, delimitación del sistema, límite* de sistema,
    límite* sistema, frontera* de sistema, límite* de cálculo, límite* del cálculo, límite* del análisis,
    límite* de la huella, límite* del acv, alcance de sistema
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
    información complementaria, anotación, anotaciones, observ, coment, apunte*, puntualizaci*, nota* explicativa*,
    consideraciones, comentarios adicionales

  label: >-
    indicador*, parámetro*, pregunta*, campo, campos, concepto*, atributo*, propiedad*, categoría*,
    categoría* de impacto*, indicador* ambiental*, impacto* ambiental*, característica*, criterio, aspecto, apartado,
    rubro, partida, tema, dato, descripción, requisito*, elemento, desglose, tipo de emisión, tipo de emisiones,
    fuente de emisión, fuente de emisiones, categoría de emisión, categoría de emisiones, cuestión, cuestiones,
    enunciado, magnitud, métrica*, dato* solicitad*, dato* requerid*, información solicitad*, información requerid*,
    punto a responder
  stage_label: >-
    etapa*, fase, fases, módulo*, etapa* de ciclo de vida, etapa* del ciclo de vida, fase* de ciclo de vida,
    fase* del ciclo de vida, módulo* de ciclo de vida, módulo* del ciclo de vida, paso, etapa del proceso, eslabón,
    eslabón de la cadena, etapa* ciclo de vida, fase del proceso
  numbering: n, n°, núm, nro, número, fila, línea, renglón, posición, orden, índice, sección, correlativo
  example: ejemplo*, ej, p ej, por ejemplo, fila de ejemplo, fictici*, ilustrativ*
  guidance: >-
    ayuda, instrucción, instrucciones, indicaciones, explicación, definición, guía, formato, tipo de dato*, obligatorio,
    opcional, valores permitidos, valores admitidos, texto, texto libre, numérico, lista desplegable, desplegable,
    seleccione, elija, introduzca, ingrese, indique, rellenar, rellene, cumplimentar, completar, aaaa, no modificar
  correction: >-
    corrección, corregid*, fe de erratas, debe decir, valor correcto, rectificación, errata*, corregimos, corrige*,
    rectificamos, rectificad*, cifra correcta, dato correcto, debería ser, debería decir, debe ser, debe leerse, léase,
    erróne*, por error, equivocad*, nuevo valor
  not_actual: >-
    objetivo, meta, previsión, proyección, obsolet*, retirad*, previst*, proyectad*, presupuesto, pronóstico,
    planificad*, sustituid*, reemplazad*, anulad*, derogad*, simulación, escenario
  raw_materials: >-
    materia* prima*, mmpp, mp, mat prima*, insumo*, aguas arriba, alcance* 3, precursores, materiales comprados
  net_mass: >-
    peso neto, contenido neto, masa neta, p neto, cantidad neta, cont neto, peso sin embalaje, peso sin envase, peso de
    llenado, contenido neto
  on_top: a sumar, adicional, adicionales, adicionalmente, a añadir, por sumar, debe* sumarse, se suma* aparte, además
  deducted: >-
    descontad*, descontando, deducid*, deduciendo, restad*, restando, sustraíd*, neto de, neta de, netos de, netas de,
    tras descontar, tras deducir, tras restar
  product_id: >-
    ref de producto, ref de artículo, ref de material, ref del producto, ref del artículo, ref del material,
    ref producto, ref artículo, ref material, referencia de producto, referencia de artículo, referencia de material,
    referencia del producto, referencia del artículo, referencia del material, referencia producto, referencia artículo,
    referencia material, ref proveedor del producto
  swapped: >-
    intercambiad*, invertid*, trocad*
  row: >-
    filas, columnas
  current: >-
    actual, actualmente, hoy
  surcharge: >-
    recargo*, a sumar, súmese, sumar al
  avoided: >-
    evitad*, evita, ahorro*, ahorra, deja de emitir
  own_operations: >-
    electricidad, gas, alcance 1, alcances 1, combustible*
  made_of: >-
    aleación, aleaciones
  packaging: >-
    embalaje*, envase*
  size: >-
    tamaño
  bought_in: >-
    comprad*
  counted_as: >-
    expresad* como, expresad* al
  group: >-
    productos, gama
  placeholder: >-
    ficticio
  factor: >-
    factor
  gross: >-
    bruto*
  author: >-
    elaborado por, preparado por, emitido a, otorgado a, remitente
  adviser: >-
    consultor*, certificación
  not_ours: >-
    competidor*, competencia, otros fabricantes, media del sector, promedio del sector, media del mercado, a modo de
    comparación
  inputs: >-
    materias primas compradas, materiales comprados, factores utilizados, factores de emisión
  after_the_cradle: >-
    desde la recepción, a partir de la recepción, aportado por el cliente, aportada por el cliente
  data: >-
    datos, producción, estudio
  tare: >-
    tara, peso en vacío
  product_line: >-
    gama, serie
  apart: >-
    por separado, a título informativo
  filling: >-
    peso de llenado
  vehicle: >-
    transporte, camión, flete
  price: >-
    tarifa*, precio*, oferta
  piece_mass: >-
    peso unitario
  vessel: >-
    saco, bidón, cubo, botella, garrafa
  pack_size: >-
    formato, envase
  counted: >-
    declarado*, calculado*
  salutation: >-
    estimad*
  empty: >-
    vacío*, vacía*
  delivered: >-
    puesto en, entregado en
  study: >-
    estudio, informe
  further: >-
    adicional*, añadir, añade, sumar
  these: >-
    se trata, estos son, esta tabla
  is: >-
    es, son, muestran
  as: >-
    como
  covers: >-
    cubre, cubren
  missing: >-
    faltan, no disponible*, sin datos
  where: >-
    si, cuando, donde
  own: >-
    propi*
  customers_own: >-
    material del cliente
  offset: >-
    compensación
  credit: >-
    crédito*
  relative: >-
    reducción, diferencia*
  lower: >-
    inferior*, superior*
  outdated: >-
    antigu*
  add: >-
    añadir, añada
  as_sold: >-
    tal cual
  basis_word: >-
    base
  contained: >-
    contenido
  concentrate: >-
    concentrado
  uncounted: >-
    no se contabiliza*, no se incluye*, no está* incluid*
  energy: >-
    energía
  yours: >-
    su planta, sus instalaciones
  freight: >-
    flete, portes
  expected: >-
    previst*, esperad*
  with: >-
    con
  upon: >-
    sobre
  green: >-
    renovable*, verde
  revised: >-
    recalculad*, nuevo valor
  prepared_for: >-
    preparado para
  apiece: >-
    unitaria, unitario
  afterlife: >-
    fin de vida, aceite usado
  pending: >-
    aún no calculad*, pendiente de cálculo
  certificate: >-
    certificado
  issued_to: >-
    emitido a, otorgado a
  that: >-
    esta, esa
  once: >-
    tras, desde
  grade: >-
    grado
  comparison: >-
    anterior*, previo, previa, año pasado, antigu*, línea base, línea de base, objetivo*, meta, metas, previsión,
    previst*, proyección, proyectad*, presupuest*, sector, sectorial, industria, mercado, genéric*, convencional*,
    competidor*, competencia, comparación, comparativ*, comparad*, frente a, respecto, cambio, variación, evolución,
    diferencia*, desviación, tendencia, reducción, reducciones, ahorr*, evitad*, mejora*, incertidumbre, tolerancia,
    rango, límite, umbral, por defecto, valor de referencia, referencia fósil, equivalente fósil, comparador fósil,
    escenario*, virgen, vírgenes, material primario, aluminio primario, acero primario, metal primario, plástico
    primario, tradicional*, alternativ*, precedente*, pasado, pasada, históric*, pronóstico, planificad*, simulación,
    simulad*, bibliográfic*, bibliografía, literatura, huella de referencia, emisiones de referencia, media europe*,
    media nacional, media mundial, promedio europe*, promedio nacional, promedio mundial, disminución, incremento,
    aumento, ventaja*, sustituid*
  turnover: >-
    anualmente, al año, por año, mensual*, al mes, por mes, entregad*, enviad*, vendid*, venta, ventas, pedid*,
    comprado, comprada, comprados, compradas, compra, compras, adquirid*, suministrado, suministrada, suministrados,
    suministradas, producid*, fabricada, fabricadas, volumen de producción, absolut*, corporativ*, organizacional,
    factura, facturas, facturad*, contrato*, anual, anuales, servido, servida, servidos, servidas, despachad*,
    despacho*, expedido, expedida, expedidos, expedidas, albarán, albaranes, remito*, empresarial*, flota,
    huella de carbono de la organización, huella de carbono de organización, huella de carbono de la empresa,
    huella de la organización, huella de organización, huella de la empresa, emisiones totales de la empresa,
    emisiones totales de la organización, emisiones de la empresa, emisiones de la organización, trimestral*, recibid*
  impact: >-
    acidificación, eutrofización, ozono, agotamiento, abiótic*, recurso*, toxicidad, ecotoxicidad, partículas,
    material particulado, ionizante*, radiación, fotoquímic*, agua, agua dulce, marino, marina, terrestre*,
    energía primaria, demanda de energía, demanda energética, consumo*, ocupación del suelo, huella hídrica,
    huella de agua, huella del agua, huella ambiental, huella ecológica, pcg 20, pcg 500, pca 20, pca 500, pcg20, pca20,
    cov, covnm, biodiversidad, renovable*, captura, tecnológic*, hídric*, escasez, privación, polvo en suspensión,
    emisiones de polvo, emisiones al agua, emisiones al suelo, emisiones acústicas, emisiones sonoras,
    huella de nitrógeno, huella energética, huella económica, huella social, huella de plástico, huella material,
    residuo* peligroso*, residuo* no peligroso*, residuo* radiactivo*, residuo* radioactivo*, energía exportada,
    energía incorporada, energía embebida, ruido, azufre, formaldehído, dqo, dbo, esmog, cancerígen*, respiratori*,
    calidad del suelo, materiales para el reciclaje, materiales para reciclaje, materiales para valorización energética,
    uso neto de agua, uso neto de agua dulce, uso neto de recursos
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
    confidencial, verificador*, operador, especificación, calidad, humedad, prov, punto de inflamación, punto de fusión,
    punto de ebullición, dureza, resistencia, tracción, alargamiento, temperatura, índice de fluidez, fluidez, ph,
    granulometría, conductividad, brillo, olor, altura, talla, voltaje, tensión, potencia, composición,
    acabado superficial, contenido de fe, contenido de hierro, contenido en fe, contenido en hierro, recargo*,
    derechos de emisión, pago, portes, cotización, margen, comisión, rappel, dto, soles, inventario disponible,
    municipio, población, comuna, colonia, región, versión, adjunto*, anexo*, logotipo, fotografía, garantía,
    subfamilia, línea de producto*, cuenta bancaria, iban, representante*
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
    cradle-to-gate: >-
      a1 a a3, en fábrica, etapa de producto, franco fábrica, ex fábrica, a pie de fábrica, a1 hasta a3, a1 al a3,
      fase de producto, materia* prima* hasta la puerta de fábrica, materia* prima* hasta la puerta de la fábrica,
      materia* prima* hasta la puerta de la planta, materia* prima* hasta la salida de fábrica,
      materia* prima* hasta la salida de la fábrica, materia* prima* hasta la salida de la planta
    cradle-to-customer: >-
      a1 a a4, cuna a obra, cuna a la obra, cuna a la entrega, puesto en destino, puesto en obra,
      puesto en casa del cliente, a1 hasta a4, cuna al sitio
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
  kg: kilogramo*, kgr, kgrs, quilogramo*
  t: tonelada*, tonelada* métrica*, tm, tn, teq, ton, tons, tns, tms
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
  m: metro, metros, metro* lineal*, metro* corrido*, mtr, mtrs
  km: kilómetro*
  m2: metro* cuadrado*
  tkm: tonelada* kilómetro*, tonelada* km
  kWh: kilovatio* hora, kilowatt* hora
  MWh: megavatio* hora, megawatt* hora
  MJ: megajulio*
  GJ: gigajulio*
  piece: pieza, piezas, pza, pzas, pz, ud, uds, unid, und, pzs, unids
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
