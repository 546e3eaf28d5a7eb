# Portuguese, of Brazil and Portugal. English is read beside it, so the words that both share are left out.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: Portuguese
decimal_mark: comma

words:
  filler: >-
    o, os, um, uma, de, da, dos, das, em, no, na, nos, nas, ao, aos, e, ou, para, por, pelo, pela, pelos, pelas, com,
    sobre, como, este, esta, estes, estas, esse, essa, deste, desta, neste, nesta, seu, sua, seus, suas, noss*, voss*,
    você, se, que, qual, quais, quem, quando, onde, quanto, quanta, quantos, quantas, são, foi, foram, sido, ser,
    estão, há, tem, possui, por favor, favor, indique, indicar, indicado, indicada, indicados, indicadas, informe,
    informar, informad*, insira, inserir, introduza, especifique, especificar, selecion*, forneça, fornecid*, expresso,
    expressa, expressos, expressas, declarad*, reportad*, relatad*, apresentad*, utilizad*, usad*, aplicad*, adotad*,
    adoptad*, abrangid*, coberto, coberta, cobertos, cobertas, considerad*, avaliad*, calculad*, analisad*, escolhid*,
    seguid*, obtid*, realizad*, obrigatóri*, opciona*, facultativ*, caso, houver, aplicáve*, disponíve*, conhecid*,
    dado, dados, informação, informações, detalhe*, geral, gerais, relatório, relato, reporte, declaração, referência,
    pertinente*, correspondente*, respetiv*, respectiv*, específico, específica, específicos, específicas, real, reais,
    atual, atuais, vigente, finais, líquido, líquida, líquidos, líquidas, associad*, relacionad*, relativ*, referente*,
    basead*, decorrente*, proveniente*, devid*, segundo, conforme, de acordo com, ver, todo, toda, todos, todas,
    completo, completa, oficial, principa*, comercia*, acabado, granel, estudo, avaliação, análise, cálculo*, acv,
    avaliação de ciclo de vida, avaliação do ciclo de vida, análise de ciclo de vida, análise do ciclo de vida, abnt,
    nbr, np, ficha, folha, planilha, tabela, quadro, formulário, questionário, resumo, emitid*, origem, fonte*, tipo,
    incorporad*, unitári*, dap, gerado, gerada, gerados, geradas, acumulado, acumulada, acumulados, acumuladas, digite,
    escreva, descreva, registe, registre, assinale, declare, confirme, pode, podem, poderia, gentileza, queira,
    resultante*, estimado, estimada, estimados, estimadas, apurad*, atribuíve*, atribuíd*, embutid*, intrínsec*,
    oriund*, causad*, originad*, vinculad*, quantificad*, quantificação, determinad*, inventário, inventariad*,
    medição, medidos, medidas, mensurad*, abrange*, compreende*, compreendid*, contempla*, aplica, aplicam, aplicou,
    utiliza, utilizam, utilizou, usa, usou, adota, adotou, segue, seguiu, têm, era, seja, numa, meu, minha, aqui,
    abaixo, acima, seguinte*, presente, actual, ofertad*, oferecid*, cotad*, objeto, jurídic*, exato, exata, nominal,
    nominais, teóric*, numéric*, declarante*, respondente*, registad*, registrad*, definid*, individual, individuais,
    explicativ*, cobrem, gera, geram, emite, responde, se refere*, p/, no produto, de referência, referente* ao
    cálculo, express* como
  per: por, por cada, para cada, a cada, cada, p/
  refers_to: >-
    para, p/, referente* a, referente* ao, referid* a, referid* ao, relativ* a, relativ* ao, normalizad* a,
    normalizad* ao, correspondente* a, correspondente* ao, se refere* a, refere* se a, com base em, na base de,
    basead* em, válid* para, diz respeito a, dizem respeito a, reporta* se a, se reporta* a, reportad* a,
    calculad* sobre, calculad* para, express* sobre, express* para, apurad* sobre, apurad* para, com referência a,
    tendo como base, tendo por base, tomando como base, aplica* se a, se aplica* a, corresponde* a, respeitante* a,
    refere* se ao, se refere* ao
  one: um, uma, um único, uma única
  thousand: >-
    mil, milhar, milhares, milheiro
  multiplier: >-
    milhão, milhões, bilhão, bilhões, bilião, biliões, cem, cento, centena*, dez, dezena*, milheiro*, multiplica* por,
    dividi* por, multiplicador, fator de escala, factor de escala, carbono equivalente
  including: >-
    incluindo, inclui, incluem, incluíd*, incluso, inclusa, inclusos, inclusas, com, c/, mais, após, depois,
    considerando, descontando, líquid* de, somando, contando, com inclusão, contemplando
  excluding: >-
    excluindo, exclui, excluem, excluíd*, exclusive, sem, s/, sem incluir, sem contar, sem considerar, sem descontar,
    não inclui, não incluem, não incluindo, não incluíd*, não considerando, desconsiderando, exceto, excepto, salvo,
    com exceção, com exclusão, antes, omitindo, excetuando, sem contabilizar, não considera, não contempla*,
    não abrange*, não se inclui*, desconsidera
  including_after: incluíd*, incluso, inclusa, inclusos, inclusas, contabilizad*
  excluding_after: >-
    excluíd*, não incluíd*, não inclus*, não contabilizad*, não considerad*, não abrangid*, desconsiderad*, omitid*,
    não está incluíd*, não estão incluíd*, não foi incluíd*, não foram incluíd*, não está considerad*,
    não estão considerad*, não foi considerad*, não foram considerad*, não contemplad*, fora do escopo, fora do âmbito
  of_which: dos quais, das quais, do qual, da qual, sendo
  not: não, nem, nunca, nenhum, nenhuma, em vez de, ao invés de
  only: apenas, somente, só, unicamente, exclusivamente

  footprint: >-
    pegada*, pegada* de carbono, pegada* carbono, pegada* carbónica, pegada* de co2, pegada* de co2e, pegada* co2,
    pegada* de gee, pegada* climática, pcp, pag, pag100, pag 100, pag 100 anos, potencial de aquecimento,
    potencial de aquecimento global, aquecimento global, mudança* climática*, alteraç* climática*, mudança* do clima,
    impacto climático, impacto de carbono, intensidade carbónica, intensidade de carbono, intensidade de emiss*,
    intensidade de gee, intensidade de co2, fator* de emiss*, fator* emissão, fator* de carbono, fator* de co2,
    factor* de emiss*, factor* emissão, factor* de carbono, factor* de co2, carbono incorporado, carbono embutido,
    balanço de carbono, balanço de co2, pegada* de carbono parcial, pegada parcial, peg carbono, peg de carbono,
    coeficiente* de emiss*, coeficiente* de co2, coeficiente* de co2e, coeficiente* de gee, coef de emiss*, coef de co2,
    coef de co2e, coef de gee, índice* de emiss*, índice* de co2, índice* de co2e, índice* de gee, taxa* de emiss*,
    taxa* de co2, taxa* de co2e, taxa* de gee, rácio* de emiss*, rácio* de co2, rácio* de co2e, rácio* de gee,
    indicador* de emiss*, indicador* de co2, indicador* de co2e, indicador* de gee, coef emissão, fat emissão,
    carga climática, carga carbónica, efeito de estufa, efeito estufa, potencial de efeito de estufa,
    potencial de efeito estufa, pot de aquecimento global, pot de aquecimento, pot aquecimento global, pot aquecimento,
    potencial aquecimento global, potencial aquecimento, contribuição para as alterações climáticas,
    contribuição para as mudanças climáticas, contribuição para o aquecimento global, indicador de mudança* climática*,
    indicador de alterações climáticas, indicador de aquecimento global, indicador de pegada de carbono,
    impacto no clima, impacto sobre o clima, balanço de gee, balanço climático, balanço carbónico, rastro de carbono,
    fe co2, fe co2e, fe gee
  emissions: >-
    emissão, emissões, gee, gees, gás de efeito estufa, gás de efeito de estufa, gás do efeito estufa,
    gás do efeito de estufa, gás com efeito estufa, gás com efeito de estufa, gases de efeito estufa,
    gases de efeito de estufa, gases do efeito estufa, gases do efeito de estufa, gases com efeito estufa,
    gases com efeito de estufa, emissões de carbono, intensidade, impacto, impactos, emis, emiss, gases de estufa,
    gases efeito estufa, gases estufa, emissões carbónicas
  equivalent: equivalente*
  co2: dióxido de carbono, gás carbônico
  value: >-
    valor, valores, vlr, resultado*, resposta*, dado, dados, sua resposta, resposta do fornecedor, resp, vl, val,
    valor a preencher, a preencher pelo fornecedor, preenchimento do fornecedor, fe
  total: totais, soma, somatóri*, global, globais, agregad*, consolidad*, no total, total geral, totalidade, totalizad*
  subtotal: subtotais, total parcial, soma parcial
  average: média, médio, médias, médios, mediana, ponderad*, média ponderada, mínim*, máxim*
  fossil: fósseis, combustíve* fóssil, combustíve* fósseis, não biogênic*, fóss, petrogênic*
  biogenic: biogênico, biogênica, biogênicos, biogênicas, biomassa, biótic*, biog, origem biológica
  uptake: >-
    absorção, absorções, absorvid*, remoção, remoções, removid*, captação, sequestr*, armazenad*, estocad*,
    armazenamento de carbono, armazenamento de co2, estoque de carbono, estoque de co2, fixação, sumidouro*, fixado,
    fixada, fixados, fixadas, retid*, retenção de carbono, retenção de co2, captado, captada, captados, captadas,
    captura biogênica, captura de carbono biogênico, captura de co2 biogênico
  land_use_change: >-
    mudança* de uso da terra, mudança* de uso do solo, mudança* do uso da terra, mudança* do uso do solo,
    mudança* no uso da terra, mudança* no uso do solo, alteraç* de uso da terra, alteraç* de uso do solo,
    alteraç* do uso da terra, alteraç* do uso do solo, alteraç* no uso da terra, alteraç* no uso do solo,
    mudança* direta* de uso da terra, mudança* direta* de uso do solo, mudança* direta* do uso da terra,
    mudança* direta* do uso do solo, mudança* direta* no uso da terra, mudança* direta* no uso do solo, uso da terra,
    uso do solo, uso do solo e alteração do uso do solo, uso da terra e mudança de uso da terra,
    uso da terra e mudança do uso da terra, uso da terra e mudança no uso da terra, transformação do solo, mut, mus,
    dmut, desmatamento, desflorestação, mudança* uso solo, mudança* uso terra, mudança* uso do solo,
    mudança* uso da terra, alteraç* uso solo, alteraç* uso terra, alteraç* uso do solo, alteraç* uso da terra, uso solo,
    uso e mudança* de uso do solo, uso e mudança* de uso da terra, uso e mudança* do uso do solo,
    uso e mudança* do uso da terra, uso e mudança* no uso do solo, uso e mudança* no uso da terra,
    uso e alteraç* de uso do solo, uso e alteraç* de uso da terra, uso e alteraç* do uso do solo,
    uso e alteraç* do uso da terra, uso e alteraç* no uso do solo, uso e alteraç* no uso da terra, conversão de terra*,
    conversão do solo, conversão da terra, alteraç* direta* de uso do solo, alteraç* direta* de uso da terra,
    alteraç* direta* do uso do solo, alteraç* direta* do uso da terra, alteraç* direta* no uso do solo,
    alteraç* direta* no uso da terra, mudança* de uso do solo direta*, mudança* de uso da terra direta*,
    mudança* do uso do solo direta*, mudança* do uso da terra direta*, mudança* no uso do solo direta*,
    mudança* no uso da terra direta*, uso do solo e mudança* de uso do solo, uso do solo e mudança* do uso do solo,
    uso do solo e mudança* no uso do solo, transformação da terra, ocupação e transformação do solo, desflorestamento
  indirect: indiret*, indirecto, indirecta, indirectos, indirectas
  carbon: carbono
  content: teor, teores, conteúdo, contid*, armazenado no produto
  share: percentagem, porcentagem, percentua*, proporção, parcela, participação, quota, fração, taxa, contribuição
  delivery: >-
    entrega, entregas, distribuição, transporte de saída, logística de saída, frete de saída, transporte ao cliente*,
    transporte até o cliente*, transporte até ao cliente*, transporte para o cliente*, transporte a jusante,
    transporte para a obra, transporte até a obra, frete ao cliente, frete até o cliente, expedição,
    transporte ao destino, transporte até o destino, transporte até ao destino, transporte para o destino,
    frete ao destino, frete até o destino, frete até ao destino, frete para o destino,
    transporte até às vossas instalações, transporte até às suas instalações, transporte até as vossas instalações,
    transporte até as suas instalações, transporte até à sua fábrica, transporte até à vossa fábrica,
    transporte até a sua fábrica, transporte até a vossa fábrica, transporte de distribuição, transporte de entrega,
    frete de distribuição, frete de entrega, logística de distribuição
  stage: >-
    matéria* prima*, materiais, mp, insumo*, aquisição, aprovisionamento, suprimento*, extração, extracção, obtenção,
    pré processamento, a montante, jusante, cadeia de suprimentos, cadeia de abastecimento, cadeia de fornecimento,
    transporte*, logística, frete*, transporte de entrada, logística de entrada, produção, fabricação, fabrico,
    manufatura, processo*, processamento, beneficiamento, transformação, operações, operações próprias, mistura,
    síntese, refino, refinação, montagem, envase, enchimento, fundição, mineração, cultivo, agricultura, agrícola*,
    embalagem, embalagens, embalamento, energia, eletricidade, electricidade, energia elétrica, energia térmica, calor,
    vapor, combustíve*, gás natural, utilidades, resíduo*, efluente*, águas residuais, tratamento de resíduos,
    gestão de resíduos, armazenagem, armazenamento, escopo* 1, escopo* 2, escopo* 3, escopo* 1 e 2, âmbito* 1,
    âmbito* 2, âmbito* 3, âmbito* 1 e 2, outro, outra, outros, outras, demais, bens de capital, infraestrutura*,
    manejo do solo, gestão do solo, emissões diretas, combustão, metano, óxido nitroso, fugitiva*, crédito*, direto,
    direta, diretos, diretas, directo, directa, directos, directas, parcial, parciais, gerador*, moldagem, moldação,
    extrusão, injeção, laminação, laminagem, tratamento térmico, tratamento superficial, tratamento de superfície,
    secagem, moagem, britagem, calcinação, cozedura, queima, fusão, forno*, caldeira*, forjamento, usinagem, maquinação,
    estampagem, soldagem, soldadura, galvanização, pintura, impressão, polimerização, destilação, fermentação,
    eletrólise, descarbonatação, fiação, tecelagem, tingimento, tinturaria, colheita, plantio, plantação, irrigação,
    pecuária, dejetos, fermentação entérica, fertilizante*, adubação, gasóleo, diesel, óleo diesel, óleo combustível,
    glp, gpl, lenha, refrigeração, perdas, refugo*, transporte interno, transporte marítimo, transporte rodoviário,
    transporte até a fábrica, transporte para a fábrica, auxiliares, aditivos, ingredientes, consumíveis, precursores,
    mat prima*, empacotamento, engarrafamento, acondicionamento, industrialização, silvicultura,
    energia elétrica da rede, eletricidade da rede, embalagem primária, embalagem secundária, embalagem terciária,
    processo produtivo
  later_stage: >-
    uso, utilização, fase de uso, fase de utilização, etapa de uso, etapa de utilização, fim de vida, fim de vida útil,
    fim da vida, fim da vida útil, final de vida, final de vida útil, final da vida, final da vida útil, descarte,
    eliminação, disposição final, destinação final, deposição final, incineração, aterro, reciclagem, instalação,
    construção, demolição, manutenção, módulo d, com opções, benefícios e cargas, desconstrução, reparação,
    reabilitação, reutilização, reúso, desmantelamento, valorização
  cradle: berço
  gate: >-
    portão, porta, porteira, portão da fábrica, portão de fábrica, porta da fábrica, porta de fábrica, saída da fábrica,
    saída de fábrica, saída da nossa fábrica, porteira da fazenda, portão de saída, portaria da fábrica
  grave: túmulo, cova, sepultura, tumba

  supplier: fornecedor*, vendedor*, forn, fornec, credor, credores, forneced, distribuidor, distribuidora
  manufacturer: >-
    fabricante*, produtor*, companhia, organização, entidade, sociedade, razão social, denominação social,
    designação social, nome fantasia, titular da declaração, proprietário da declaração, fabricado por, produzido por,
    emitido por, enviado por, fornecido por, empresa, empresas, cia, emitente, nome empresarial, nome de fantasia,
    nome da firma, firma, raz social, titular da dap, empresa fabricante, nome legal
  customer: cliente*, comprador*, destinatário*, solicitante, requerente, preparado para, elaborado para, solicitado por
  product: >-
    produto, produtos, artigo*, itens, matéria prima, mercadoria*, peça, componente*, substância*, modelo, marca,
    variante, produto químico, produto declarado, produto de referência, bem, liga, ligas, fio, tecido, malha,
    variedade, cultivar, composto, resina, polímero, formulação, perfil, grau, peça fundida, peça forjada, peça moldada,
    peça usinada, peça injetada, qualidade de aço, qualidade de papel, qualidade de cartão, qualidade de alumínio,
    qualidade do aço, qualidade do papel, qualidade do cartão, qualidade do alumínio, grau de aço, grau do aço,
    classe de aço, classe do aço, tipo de aço, tipo de cimento, tipo de papel, tipo de papelão, tipo de cartão,
    tipo de betão, tipo de concreto, tipo de vidro, tipo de madeira, tipo de painel, tipo de cabo, tipo de argamassa,
    tipo de farinha, tipo de óleo, tipo de filme, tipo de plástico, tipo de tinta, tipo de agregado, tipo de tijolo,
    semiacabado, extra virgem, virgem extra, cal virgem, argamassa seca, frutos secos, carvão ativo, gelo seco, espécie
  name: nome, nomes, denominação, designação, título, nome comercial, denom, desig, nomenclatura, se chama, chama se
  description: descrição, descritivo, discriminação, texto, texto breve, descric, descrit
  id: >-
    identificador*, identificação, número, n, n°, nro, código*, cód, referência*, refª, núm, cd, codificação,
    código interno, código interna, cód interno, cód interna, referência interno, referência interna, ref interno,
    ref interna, número interno, número interna, código de barras, número de catálogo, número do catálogo,
    núm de catálogo, núm do catálogo, n° de catálogo, n° do catálogo, n de catálogo, n do catálogo, código de catálogo,
    código do catálogo, referência de catálogo, referência do catálogo, nossa ref, nossa referência, no de, no do,
    no da, número de referência, núm de referência, n° de referência, n de referência
  facility: >-
    fábrica, fábricas, instalação, instalações, local, localização, estabelecimento, filial, refinaria, unidade fabril,
    unidade industrial, unidade produtiva, local de produção, local de fabricação, local de fabrico,
    unidade de produção, unidade de fabricação, unidade de fabrico, centro de produção, centro de fabricação,
    centro de fabrico, planta de produção, planta de fabricação, planta de fabrico, fabricado em, produzido em, planta,
    plantas, usina, usinas, aciaria, pedreira, unidade produtora, parque fabril
  country: >-
    país, países, país de origem, país de produção, país de fabricação, país de fabrico, código do país, origem,
    procedência, geografia, abrangência geográfica, cobertura geográfica, âmbito geográfico, escopo geográfico
  delivered_to: >-
    entregue a, entregue em, enviado para, destino, local de entrega, ponto de entrega, endereço de entrega,
    morada de entrega, planta de destino, planta do cliente, fábrica de destino, fábrica do cliente, unidade de destino,
    unidade do cliente

  declared_unit: >-
    unidade* declarada*, unid declarada, ud, unidade de referência, quantidade de referência, fluxo de referência,
    unidade de análise, unidade base, unidade de base, unidade de produto, quantidade declarada, quantidade base,
    base de cálculo, base de referência, unid de ref, unid de referência, un de ref, un de referência, und de ref,
    und de referência, qtd de ref, qtd de referência, qtde de ref, qtde de referência, quant de ref,
    quant de referência, quantidade de ref, unidade de ref, un declarada, und declarada, u declarada, unidade ref,
    unidade referência, unidade decl, unidade de cálculo, unidade de declaração, unidade de reporte, unidade de relato,
    grandeza de referência, base de reporte, base de relato, base de declaração, qtd base, quantidade a que se refere*,
    quantidade se refere*, quantidade a que se referem os valores, quantidade a que se referem os dados,
    quantidade a que se referem os resultados, quantidade se referem os valores, quantidade se referem os dados,
    quantidade se referem os resultados
  functional_unit: unidade* funciona*, unid funcional
  basis: por, referente* a, se refere* a, express* por, refere* se a, refere* se ao, se refere* ao
  unit: >-
    unidade, unidades, unidade* de medida, unidade* medida, medida, um, u m, udm, un, und, unid, unid med, un med, umb,
    unidade de medida básica
  amount: quantidade*, quant, qtd, qtde, qtdade, tonelagem
  mass: >-
    massa, peso, peso líquido, peso líq, peso unitário, massa líquida, gramatura, gramagem,
    fator de conversão para 1 kg, pesa, p líquido, p líq, p unitário, massa superficial, massa linear, massa unitária,
    peso linear, peso sem embalagem, fator de conversão para kg, peso médio
  density: >-
    densidade, densidade aparente, massa específica, massa volúmica, peso específico, dens, massa volumétrica,
    massa volúmica aparente, massa específica aparente, densidade a 15 °c, densidade a 15 ºc, densidade a 20 °c,
    densidade a 20 ºc, densidade a 23 °c, densidade a 23 ºc, densidade a 25 °c, densidade a 25 ºc
  container: >-
    tambor*, bombona*, bidão, bidões, saco, sacos, saca, sacas, sc, palete*, balde*, lata, latas, garraf*, frasco*,
    caixa*, cx, rolo, rolos, bobina*, folha, chapa*, pacote*, embalagem, fardo*, contêiner*, contentor*, barril,
    barris, lote, lotes, caminhão, camião, carga, cisterna*, tanque*, par, pares, jogo, dúzia*, tubo, cartucho*,
    pedido, encomenda, entrega, arroba*, barrica*, tonel, tonéis, botija*, botijão, botijões, cilindro*, pote, potes,
    bandeja*, estojo*, blíster, sacola*, sachê*, saqueta*, bisnaga*, carretel, carretéis, resma*, feixe*, lingote*,
    vagão, carreta*, ampola*, engradado*, pct, embalagens, jerricã*, garrafa
  portion: >-
    seco, seca, secos, matéria seca, massa seca, base seca, peso seco, extrato seco, ms, ativo, ativa, matéria ativa,
    substância ativa, princípio ativo, ingrediente ativo, sólidos, anidro, anidra, puro, pura, metal contido,
    nitrogênio, azoto, proteína*, secas, substância seca, resíduo seco, sólidos totais, peso drenado, peso escorrido,
    ativos, ativas, activo, activa, álcool puro, nutriente*, isento de umidade, sem umidade, sem humidade, tsa,
    seca ao ar

  period: >-
    período*, intervalo, cobertura temporal, abrangência temporal, âmbito temporal, escopo temporal, limite temporal,
    coleta de dados, coleta dos dados, recolha de dados, recolha dos dados, datas, meses, horizonte temporal,
    janela temporal, recorte temporal, competência, período contábil, período contabilístico
  year: ano, anos, ano civil, ano calendário, ano base, ano completo, referente* ao ano
  fiscal_year: >-
    exercício, ano fiscal, ano financeiro, ano contábil, exercício fiscal, exercício financeiro, exercício contábil,
    safra, ano safra, campanha, exercícios, ano económico
  year_ending: >-
    exercício findo em, exercício encerrado em, exercício terminado em, ano findo em, ano encerrado em,
    ano terminado em, 12 meses até, 12 meses findos em, 12 meses encerrados em
  quarter: trimestre*, trim, t
  half_year: semestre*, metade, sem, s
  first: primeiro, primeira
  second: segundo, segunda
  third: terceiro, terceira
  fourth: quarto, quarta
  start: início, inicial, começo, desde, a partir de, primeiro dia, entre
  end: fim, final, término, termo, até, último dia
  date: data, dia, datad*
  calculated: cálculo, calculad*, avaliação, estudo, realização, apuração

  boundary: >-
    fronteira*, limites, fronteira* do sistema, fronteira* de sistema, limite* do sistema, limite* de sistema,
    escopo da acv, escopo do ciclo de vida, âmbito da acv, âmbito do ciclo de vida, limites do estudo, delimitação,
    delimitação do sistema, limite* sistema, fronteira* sistema, limite* de cálculo, limite* do cálculo,
    limite* da análise, limite* da pegada, limite* da acv, escopo do sistema, âmbito do sistema
  scope: >-
    escopo, âmbito, abrangência, alcance, cobertura, ciclo de vida, etapas, etapas incluídas, etapas consideradas,
    etapas abrangidas, etapas do ciclo de vida, módulos, módulos declarados
  standards: norma, normas, normativ*, padrão, padrões, diretriz*, referencial, protocolo*, norma* intersetoria*
  method: método*, metodologia*, abordagem, procedimento, regra, regras, critério*
  allocation: >-
    alocação, alocad*, afetação, afectação, atribuição, rateio, imputação, alocação de coprodutos,
    alocação de co produtos
  gwp: >-
    relatório ipcc, relatório do ipcc, versão ipcc, versão do ipcc, relatório de avaliação, fonte do pag, fonte do gwp,
    fonte de pag, fonte de gwp, versão do pag, versão do gwp, versão de pag, versão de gwp, valores do pag,
    valores do gwp, valores de pag, valores de gwp, fator* de caracterização, método de aicv,
    método de avaliação de impacto*
  pcr: >-
    rcp, regra* de categoria* de produto*, regra* da categoria* de produto*, regra* para a categoria* de produto*,
    regras setoriais
  reviewed: >-
    verificado, verificada, verificados, verificadas, verificação, revisad*, revisto, revista, revisão crítica,
    auditad*, auditoria, certificad*, validado, validada, validados, validadas, asseguração, terceiro, terceiros,
    terceira parte, independente*, externo, externa, externamente
  recycled: reciclad*, material reciclado, material secundário, pós consumo, sucata
  primary_data: dado* primário*
  secondary_sources: >-
    dado* secundário*, dados de fundo, base* de dados, banco* de dados, fonte* de fator* de emissão,
    fonte* dos fator* de emissão, fonte* do fator* de emissão, fatores de emissão secundários
  offsets: compensação, compensações, compensad*, crédito* de carbono, neutralização
  remaining_emissions: residuais, restante*, remanescente*
  compensation_evidence: >-
    certificado* de compensação, comprovante de compensação, comprovativo de compensação, evidência de compensação
  pcf_aircraft: aviação, avião, aeronave*, aéreo, aérea, aéreos, aéreas, transporte aéreo, frete aéreo
  pcf_iluc: >-
    mudança* indireta* de uso da terra, mudança* indireta* de uso do solo, mudança* indireta* do uso da terra,
    mudança* indireta* do uso do solo, mudança* indireta* no uso da terra, mudança* indireta* no uso do solo,
    alteraç* indireta* de uso da terra, alteraç* indireta* de uso do solo, alteraç* indireta* do uso da terra,
    alteraç* indireta* do uso do solo, alteraç* indireta* no uso da terra, alteraç* indireta* no uso do solo, imut
  pcf_excluding_uptake: pag gee, gwp gee
  cpc_code: código cpc
  boundary_note: >-
    descrição da fronteira, descrição da fronteira do sistema, descrição das fronteiras,
    descrição das fronteiras do sistema, descrição dos limites, descrição dos limites do sistema, processos incluídos
  cutoff_emissions: emissões excluídas, emissões isentas, emissões omitidas
  mass_balanced: balanço de massa, balanço de massas, balanço mássico
  waste_incineration: incineração de resíduos
  dq_technological: representatividade tecnológica, dqr tecnológic*
  dq_geographical: representatividade geográfica, dqr geográfic*
  dq_temporal: representatividade temporal, dqr temporal
  dq_completeness: completude, completeza, exaustividade
  dq_reliability: confiabilidade, fiabilidade
  comments: >-
    comentário*, observação, observações, obs, nota, notas, informaç* adiciona*, informaç* complementar*, anotação,
    anotações, observ, coment, apontamento*, considerações, esclarecimento*, ressalva*, comentários adicionais

  label: >-
    indicador, indicadores, parâmetro*, pergunta*, questão, questões, campo, campos, atributo*, propriedade*,
    categoria*, categoria* de impacto*, indicador* ambienta*, impacto* ambienta*, característica*, critério, aspecto,
    aspeto, rubrica, tópico, tema, dado, descrição, requisito*, elemento, detalhamento, tipo de emiss*, fonte de emiss*,
    categoria de emiss*, quesito*, enunciado, grandeza, métrica*, dado* solicitad*, dado* requerid*,
    informaç* solicitad*, informaç* requerid*
  stage_label: >-
    etapa*, fase, fases, estágio*, módulo*, etapa* do ciclo de vida, fase* do ciclo de vida, estágio* do ciclo de vida,
    módulo* do ciclo de vida, etapa do processo, elo, elo da cadeia, etapa* de ciclo de vida, etapa* ciclo de vida,
    fase* de ciclo de vida, fase* ciclo de vida, estágio* de ciclo de vida, estágio* ciclo de vida,
    módulo* de ciclo de vida, módulo* ciclo de vida, fase do processo
  numbering: n, n°, núm, número, linha, posição, ordem, seq, índice, seção, secção, no de ordem, no de linha
  example: exemplo*, ex, p ex, por exemplo, linha de exemplo, fictíci*, ilustrativ*
  guidance: >-
    ajuda, instrução, instruções, orientação, orientações, explicação, definição, dica*, formato, tipo de dado*,
    obrigatório, opcional, valores permitidos, valores aceitos, valores aceites, texto, texto livre, numérico,
    lista suspensa, lista pendente, selecione, escolha, insira, informe, preencha, preencher, preenchimento, aaaa,
    não alterar
  correction: >-
    correção, corrigid*, retificação, leia se, valor correto, correcção, corrigimos, retificamos, retificad*,
    rectificação, valor correcto, número correto, o correto é, deveria ser, deve ser, deve ler se, por engano, por
    lapso, incorret*, errado, errada, novo valor
  not_actual: >-
    meta, objetivo, previsão, projeção, obsolet*, objectivo, previst*, projetad*, orçamento, orçad*, planejad*,
    planead*, substituíd*, cancelad*, anulad*, revogad*, simulação, cenário
  raw_materials: >-
    matéria* prima*, mp, mat prima*, insumo*, a montante, escopo* 3, âmbito* 3, precursores, materiais comprados
  net_mass: >-
    peso líquido, conteúdo líquido, massa líquida, peso líq, p líquido, p líq, quantidade líquida, peso sem embalagem,
    peso de enchimento, conteúdo líquido
  on_top: >-
    a somar, adicional, adicionais, adicionalmente, a acrescentar, a adicionar, acresce*, deve* ser somad*,
    somar à parte
  deducted: >-
    descontad*, descontando, deduzid*, deduzindo, subtraíd*, subtraindo, abatid*, líquid* de, após desconto,
    após dedução
  product_id: >-
    no artigo, no peça, no material, no produto, ref de produto, ref de artigo, ref de material, ref do produto,
    ref do artigo, ref do material, ref produto, ref artigo, ref material, referência de produto, referência de artigo,
    referência de material, referência do produto, referência do artigo, referência do material, referência produto,
    referência artigo, referência material
  swapped: >-
    trocad*, invertid*
  row: >-
    linhas, colunas
  current: >-
    atual, atualmente, hoje
  surcharge: >-
    acréscimo*, a somar, somar ao
  avoided: >-
    evitad*, deixa de emitir, economiza
  own_operations: >-
    eletricidade, energia elétrica, gás, escopo 1, escopos 1, âmbito 1
  made_of: >-
    liga, ligas
  packaging: >-
    embalage*
  size: >-
    tamanho
  bought_in: >-
    comprad*
  counted_as: >-
    express* como
  group: >-
    produtos
  placeholder: >-
    fictício
  factor: >-
    fator
  gross: >-
    bruto*
  author: >-
    elaborado por, preparado por, emitido para, concedido a, remetente
  adviser: >-
    consultoria, certificação
  not_ours: >-
    concorr*, outros fabricantes, média do setor, média do mercado
  inputs: >-
    materiais comprados, matérias primas compradas, fatores utilizados, fatores de emissão
  after_the_cradle: >-
    a partir da receção, a partir do recebimento, fornecido pelo cliente, fornecida pelo cliente
  data: >-
    dados, produção, estudo
  tare: >-
    tara, peso vazio
  product_line: >-
    gama, linha
  apart: >-
    separadamente, a título informativo
  filling: >-
    peso de enchimento
  vehicle: >-
    transporte, caminhão, camião, frete
  price: >-
    preço*, cotação
  piece_mass: >-
    peso unitário
  vessel: >-
    saco, tambor, balde, garrafa
  pack_size: >-
    embalagem
  counted: >-
    declarado*, calculado*
  salutation: >-
    prezad*, exmo*
  empty: >-
    vazi*
  delivered: >-
    entregue em, posto em
  study: >-
    estudo, relatório
  further: >-
    adiciona*, acrescer, acresce
  these: >-
    trata se, estes são, esta tabela
  is: >-
    são, mostram
  as: >-
    como
  covers: >-
    cobre, cobrem
  missing: >-
    faltam, não disponíve*, sem dados
  where: >-
    se, quando, onde
  own: >-
    própri*
  customers_own: >-
    material do cliente
  offset: >-
    compensação
  credit: >-
    crédito*
  relative: >-
    redução, diferença*
  lower: >-
    inferior*, superior*
  outdated: >-
    antig*
  basis_word: >-
    base
  concentrate: >-
    concentrado
  uncounted: >-
    não contabilizad*
  energy: >-
    energia
  yours: >-
    vossa, sua fábrica
  freight: >-
    frete
  expected: >-
    previst*
  with: >-
    com
  green: >-
    renováve*
  revised: >-
    recalculad*
  prepared_for: >-
    preparado para
  certificate: >-
    certificado
  issued_to: >-
    emitido para, concedido a
  comparison: >-
    anterior*, prévio, prévia, ano passado, antig*, linha de base, meta, metas, objetivo*, objectivo*, previsão,
    previst*, projeção, projetad*, planejad*, planead*, orçament*, setor, sector, setorial, indústria, mercado,
    genéric*, convenciona*, concorrente*, comparação, comparativ*, comparad*, em relação, face a, variação, evolução,
    diferença*, desvio, tendência, redução, reduções, economia, poupança, evitad*, melhoria*, incerteza*, tolerância,
    faixa, limite, limiar, valor padrão, valor de referência, valor por defeito, referência fóssil, equivalente fóssil,
    cenário*, virgem, virgens, material primário, alumínio primário, aço primário, metal primário, plástico primário,
    tradiciona*, alternativ*, precedente*, passado, passada, transato, transata, transacto, homólogo, homóloga,
    históric*, orçad*, simulação, simulad*, bibliográfic*, bibliografia, literatura, pegada de referência, emissões de
    referência, média europeia, média nacional, média mundial, diminuição, incremento, aumento, vantage*, substituíd*
  turnover: >-
    anual, anuais, anualmente, ao ano, por ano, mensal, mensais, ao mês, por mês, entregue*, enviad*, expedid*, vendid*,
    venda, vendas, encomendad*, pedidos, comprado, comprada, comprados, compradas, compra, compras, adquirid*,
    fornecid*, produzid*, volume de produção, absolut*, corporativ*, organizacional, fatura, faturad*, nota fiscal,
    contrato*, despachad*, remessa*, embarcad*, embarque*, empresarial, empresariais, frota,
    pegada de carbono da organização, pegada de carbono da empresa, pegada da organização, pegada da empresa,
    emissões totais da empresa, emissões totais da organização, emissões da empresa, emissões da organização,
    trimestral, trimestrais, nf, nfe, recebid*
  impact: >-
    acidificação, eutrofização, ozônio, ozono, depleção, esgotamento, abiótic*, recurso*, toxicidade, ecotoxicidade,
    partículas, material particulado, ionizante*, radiação, fotoquímic*, água, água doce, marinh*, terrestre*,
    energia primária, demanda de energia, consumo*, ocupação do solo, pegada hídrica, pegada de água, pegada ambiental,
    pegada ecológica, pag20, pag 20, pag 500, cov, covnm, biodiversidade, renováve*, captura, tecnológic*, hídric*,
    escassez, privação, poeira*, emissões sonoras, emissões para a água, emissões para o solo, pegada de nitrogênio,
    pegada de azoto, pegada energética, pegada econômica, pegada social, pegada de plástico, pegada material,
    resíduo* perigoso*, resíduo* não perigoso*, resíduo* radioativo*, energia exportada, energia incorporada,
    energia embutida, ruído, enxofre, formaldeído, dqo, dbo, cancerígen*, respiratóri*, qualidade do solo,
    materiais para reciclagem, materiais para valorização energética, materiais para recuperação de energia,
    uso líquido de água, uso líquido de água doce, uso líquido de recursos
  other: >-
    preço*, custo*, gasto*, despesa*, receita, faturamento, faturação, moeda, r$, dólar*, iva, icms, ipi, imposto*,
    desconto*, prazo, prazo de entrega, pedido mínimo, contato*, contacto*, correio eletrónico, telefone, fone, celular,
    telemóvel, endereço, morada, rua, cidade, município, localidade, cep, código postal, sítio web, pessoa, sobrenome,
    apelido, responsáve*, gerente, autor, elaborado por, preenchido por, preparado por, assinatura, assinad*, carimbo,
    cargo, função, departamento, cnpj, cpf, nif, nipc, inscrição estadual, ncm, pautal, aduaneir*, família, grupo,
    classe, categoria, classificação, gama, segmento, aplicação, forma, estado, situação, cor, viscosidade, pureza,
    concentração, espessura, largura, comprimento, altura, diâmetro, tamanho, dimensões, capacidade, tipo de embalagem,
    peso bruto, tara, vida útil, estoque, versão, revisão, válido, válida, validade, vigência, vencimento,
    data de emissão, data da emissão, publicação, publicad*, criação, atualização, atualizad*, modificad*, página,
    documento*, certificado, anexo*, ferramenta, distância, região, funcionários, confidencial, verificador*, operador,
    especificação, qualidade, umidade, humidade, uf, ponto de fulgor, ponto de inflamação, ponto de fusão,
    ponto de ebulição, dureza, resistência, tração, alongamento, temperatura, índice de fluidez, fluidez, ph,
    granulometria, condutividade, brilho, odor, voltagem, tensão, potência, composição, acabamento, teor de fe,
    teor de ferro, sobretaxa*, licenças de emissão, pagamento, portes, cotação, margem, comissão, pis, cofins, cfop,
    cnae, alíquota, bairro, concelho, distrito, freguesia, ramal, logótipo, fotografia, garantia, subfamília,
    linha de produto*, conta bancária, iban, representante*, produtividade, data de envio, data do envio
  "yes": sim, s, verdadeiro, verificad*, certificad*, auditad*, limitado, limitada, razoável
  "no": >-
    não, falso, nenhum, nenhuma, ainda não, não verificad*, pendente, em andamento, em curso, previst*, autodeclarad*,
    autodeclaração
  unknown: >-
    desconhecid*, não disponíve*, não aplicáve*, não se aplica, não informad*, não calculad*, não avaliad*,
    não declarad*, não determinad*, indisponível, sem dado*, sem informação, n/d, n/i, s/d, a confirmar, a definir,
    a determinar, por confirmar, por definir, por determinar

choices:
  boundary:
    cradle-to-gate: >-
      a1 a a3, etapa de produto, fase de produto, estágio de produto, ex fábrica, a1 até a3, a1 ao a3,
      matéria* prima* até o portão da fábrica, matéria* prima* até ao portão da fábrica,
      matéria* prima* até a porta da fábrica, matéria* prima* até a saída da fábrica
    cradle-to-customer: >-
      a1 a a4, berço à obra, berço à entrega, posto no cliente, posto na obra, posto em obra, posto no destino,
      a1 até a4, berço ao canteiro
    cradle-to-grave: a1 a c4, ciclo de vida completo, todo o ciclo de vida
  allocation:
    none: nenhuma, nenhum, sem alocação, sem afetação, sem coprodutos, não necessári*, não é necessári*, produto único
    subdivision: subdivisão
    system-expansion: >-
      expansão do sistema, expansão de sistema, extensão do sistema, extensão de sistema, ampliação do sistema,
      ampliação de sistema, substituição, cargas evitadas
    mass: massa, mássic*, peso
    energy: energia, energétic*, conteúdo energético, poder calorífico, pci
    volume: volumétrico, volumétrica
    exergy: exergia, exergétic*
    physical: físic*
    economic: econômico, econômica, econômicos, econômicas, preço*, receita, valor de mercado, monetári*, por valor
    pcr: rcp, regra* de categoria* de produto*
  gwp:
    AR4: quarto relatório
    AR5: quinto relatório
    AR6: sexto relatório

units:
  mg: miligrama*
  g: grama, gramas
  kg: quilograma*, kilograma*, quilo, quilos, kgr
  t: tonelada*, tonelada* métrica*, ton, tons
  kt: quilotonelada*
  lb: libra, libras
  short ton: tonelada* curta*
  long ton: tonelada* longa*
  oz: onça, onças
  ml: mililitro*
  l: litro, litros, lt, lts
  hl: hectolitro*
  m3: metro* cúbico*
  US gal: galão americano*, galões americano*
  imperial gal: galão imperial, galões imperiais
  gal: galão, galões
  m: metro, metros, metro* linear*, metro* corrido*
  km: quilômetro*
  m2: metro* quadrado*
  tkm: tonelada* quilômetro*, tonelada* km, tku
  kWh: quilowatt* hora
  MWh: megawatt* hora
  piece: peça, peças, un, und, unid, pç, pçs, unids
  year: ano, anos
  "%": por cento

months:
  - janeiro
  - fevereiro, fev
  - março
  - abril, abr
  - maio, mai
  - junho
  - julho
  - agosto, ago
  - setembro, set
  - outubro, out
  - novembro
  - dezembro, dez
