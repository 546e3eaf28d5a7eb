# Dutch, as written in the Netherlands and Belgium. Short nouns have no *: it would swallow part of a compound.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: Dutch
decimal_mark: comma

words:
  filler: >-
    de, het, een, en, van, voor, op, aan, bij, te, ter, ten, uit, door, over, naar, met, om, als, zijn, waren, wordt,
    worden, werd, heeft, hebben, hebt, er, dit, deze, dat, die, u, uw, je, jouw, jullie, wij, ons, onze, hun, wat,
    welk, welke, wie, waar, wanneer, hoe, hoeveel, hoog, groot, bedraagt, betreft, graag, aub, a u b, svp, s v p,
    alstublieft, gelieve, vul, invullen, vullen, geef, geven, vermeld, vermelde, vermelden, noem, kies, selecteer,
    opgegeven, aangegeven, weergegeven, genoemd, genoemde, uitgedrukt, gerapporteerd*, gebruikt, gebruikte, toegepast*,
    gehanteerd*, gevolgd, gevolgde, gekozen, beschouwd*, beoordeeld*, onderzocht*, berekend, berekende, bepaald,
    bepaalde, uitgevoerd*, verplicht, verplichte, vereist, vereiste, optioneel, indien, eventueel, eventuele, van
    toepassing, beschikbaar, beschikbare, bekend, gegevens, informatie, algemeen, algemene, rapport, rapportage,
    verslag, referentie, relevante, betreffende, desbetreffende, specifiek*, productspecifiek*, werkelijk, werkelijke,
    feitelijk, feitelijke, huidig, huidige, actueel, actuele, meest recente, definitief, definitieve, netto, directe,
    gerelateerd*, gebaseerd*, bijbehorend*, volgens, conform, overeenkomstig, zie, hieronder, hierboven, hier, alle,
    volledig, volledige, officiële, statutaire, juridische, hoofd, handels, gereed, onverpakt*, zoals geleverd, studie,
    onderzoek, analyse, beoordeling, berekening, levenscyclusanalyse, nen, nbn, partiële, blad, tabel, overzicht,
    samenvatting, uitgestoten, veroorzaakt*, herkomst, oorsprong, bron, bronnen, soort, cumulatieve, geleverde,
    ingekochte, kunt, kan, kunnen, wilt, opgeven, aangeven, doorgeven, verstrekken, verstrekt*, noteer, heet, luidt,
    gaat, komt, komen, vrij, vrijgekomen, ontstaat, ontstaan, afkomstig*, geldt, gelden, telkens, steeds, levert,
    leveren, leverende, rapporterend*, rapportering, invullend*, gedeclareerd*, afgerond*, ingebed*, ingesloten,
    materiaalgebonden, productgebonden, productgerelateerd*, op productniveau, exact, exacte, precieze, uniek, unieke,
    intern, interne, commercieel, commerciële, gevraagd*, aangeboden, betrokken, onderstaand*, bovenstaand*, volgende,
    geregistreerd*, vastgesteld*, becijferd*, verkoopbaar, verkoopbare, verkoopklaar, los, losse, nader, nadere,
    hiervoor, daarvoor, hierbij, reeds, al, mijn, ik, we, m b t, mbt, inzake, omtrent, middels, via, atmosfeer,
    atmosferisch*, uit de lucht, tijdshorizon, referte, vragenlijst, formulier, uiteindelijk*, finale, verkorte, korte,
    globaal, globale, van de, van het, van uw, van dit, van deze, rechtsvorm, waarop, verslaggeving, gemeten,
    productniveau, uitgedrukt als
  per: >-
    voor elk, voor elke, voor ieder, voor iedere, per geproduceerde, per geproduceerd, per verkochte, per verkocht,
    per vervaardigde
  refers_to: >-
    voor, betrekking op, heeft betrekking op, hebben betrekking op, gebaseerd op, op basis van, uitgaande van,
    geldt voor, gelden voor, geldig voor, genormaliseerd naar, genormaliseerd op, omgerekend naar, gerelateerd aan,
    o b v, obv, uitgaand van, teruggerekend naar, herleid naar, herleid tot, berekend op, van toepassing op
  one: één
  thousand: duizend, duizenden, duizendtallen, dzd
  multiplier: miljoen, miljoenen, mln, miljard, mld, honderd, honderden, vermenigvuldig*, gedeeld door, delen door,
    schaalfactor
  including: inclusief, met, met inbegrip van, na, omvat, bevat, met verrekening van, rekening houdend met
  excluding: >-
    exclusief, zonder, behalve, uitgezonderd, met uitzondering van, met uitsluiting van, voor aftrek van, bevat geen,
    zonder verrekening van, afgezien van, m u v, muv, zonder rekening te houden met
  including_after: inbegrepen, meegerekend, meegenomen, meegeteld, meeberekend, meegewogen
  excluding_after: >-
    niet inbegrepen, niet meegerekend, niet meegenomen, niet meegeteld, niet opgenomen, uitgesloten, buiten beschouwing,
    buiten beschouwing gelaten, weggelaten, niet meeberekend, niet meegewogen, niet beschouwd,
    niet in rekening gebracht, niet verrekend, vallen buiten de scope, vallen buiten scope, vallen buiten beschouwing,
    vallen buiten de berekening, valt buiten de scope, valt buiten scope, valt buiten beschouwing,
    valt buiten de berekening, blijven buiten de scope, blijven buiten scope, blijven buiten beschouwing,
    blijven buiten de berekening, blijft buiten de scope, blijft buiten scope, blijft buiten beschouwing,
    blijft buiten de berekening, buiten scope, verwaarloosd
  of_which: waarvan, wv, w v, waaronder, hiervan, daarvan
  not: niet, geen, nooit, noch, in plaats van, ipv, i p v, niet meer
  only: alleen, enkel, uitsluitend, slechts

  footprint: >-
    voetafdruk, voetafdrukken, co2 voetafdruk, co2e voetafdruk, koolstofvoetafdruk, klimaatvoetafdruk, co2afdruk,
    co2 afdruk, koolstofafdruk, koolstof afdruk, klimaatverandering, klimaatimpact, klimaateffect, klimaatbelasting,
    broeikaseffect, aardopwarming, aardopwarmingsvermogen, opwarmingsvermogen, aardopwarmingspotentieel,
    opwarmingspotentieel, opwarming van de aarde, emissiefactor, emissiefactoren, uitstootfactor, co2 intensiteit,
    co2 balans, co2 belasting, co2e intensiteit, co2e balans, co2e belasting, koolstofintensiteit, emissie intensiteit,
    broeikasgasintensiteit, koolstofbalans, co2 kengetal, co2 kental, co2e kengetal, co2e kental, emissie kengetal,
    emissie kental, co2 last, co2 prestatie, co2 impact, co2e last, co2e prestatie, co2e impact, emissiekengetal,
    emissiekental, emissiecoëfficiënt, broeikaspotentieel, broeikasgaspotentieel, broeikasgasbalans, klimaatopwarming,
    opwarming aarde, opwarming, opwarmingspotentiaal, aardopwarmingspotentiaal, klimaatafdruk, klimaatlast,
    klimaatscore, klimaatwijziging, klimaateffecten, koolstofimpact, versterkt broeikaseffect,
    bijdrage aan klimaatverandering, bijdrage aan de klimaatverandering, bijdrage aan het broeikaseffect,
    impact op het klimaat, effect op het klimaat, invloed op het klimaat, voetprint, voetspoor, klimaatbalans
  emissions: >-
    emissie, emissies, uitstoot, broeikasgas, broeikasgassen, bkg, koolstofemissie, koolstofemissies, koolstofuitstoot,
    intensiteit, uitstoten, broeikasemissie*, broeikasuitstoot, bkgs, emis
  equivalent: equivalenten, equivalente, ekwivalent*
  co2: kooldioxide, koolstofdioxide
  value: >-
    waarde, waarden, waardes, resultaat, resultaten, uitkomst, uitkomsten, antwoord, antwoorden, reactie, invoer,
    opgave, getal, getallen, cijfer, cijfers, gegevens, uw antwoord, uw opgave, uw invoer, eindresultaat, eindwaarde,
    einduitkomst, invulveld, antwoordveld, invoerveld, invulling, in te vullen door leverancier,
    in te vullen door de leverancier, respons
  total: >-
    totaal, totale, totalen, som, eindtotaal, in totaal, samen, opgeteld, gecombineerd*, geaggregeerd*, gesommeerd*,
    totaaltelling, som van alle, alles samen
  subtotal: subtotaal, tussentotaal, deeltotaal
  average: gemiddeld, gemiddelde, gemiddelden, gem, gewogen, mediaan, minimaal, maximaal, minimale, maximale
  fossil: >-
    fossiel, fossiele, niet biogeen, niet biogene, fossiele brandstof, fossiele brandstoffen, langcyclisch*,
    fossiel deel, fossiele deel, lange cyclus, foss
  biogenic: biogeen, biogene, biomassa, kortcyclisch*, biogeen deel, biogene deel, korte cyclus, kort cyclisch*, biog
  uptake: >-
    opname, opgenomen, vastlegging, vastgelegd*, verwijdering, verwijderingen, onttrekking, opgeslagen, absorptie,
    sekwestratie, co2 opslag, koolstof opslag, biogene opslag, biogeen opslag, opslag van co2, opslag co2,
    opslag van koolstof, opslag biogeen, opslag van biogene, opslag van biogeen, koolstofopslag, binding, fixatie,
    opnames, opnamen, onttrekkingen, onttrokken, geabsorbeerd*, sequestratie
  land_use_change: >-
    landgebruik, landgebruikverandering, landgebruikveranderingen, landgebruiksverandering, landgebruiksveranderingen,
    verandering in landgebruik, verandering in grondgebruik, verandering van landgebruik, verandering van grondgebruik,
    veranderingen in landgebruik, veranderingen in grondgebruik, veranderingen van landgebruik,
    veranderingen van grondgebruik, wijziging in landgebruik, wijziging in grondgebruik, wijziging van landgebruik,
    wijziging van grondgebruik, landgebruik en verandering in landgebruik, landgebruik en verandering van landgebruik,
    landgebruik en veranderingen in landgebruik, landgebruik en veranderingen van landgebruik, landconversie,
    landtransformatie, ontbossing, landgebruikswijziging, landgebruikswijzigingen, verandering landgebruik,
    veranderingen landgebruik, wijziging landgebruik, veranderd landgebruik, veranderend landgebruik,
    gewijzigd landgebruik, grondgebruik, grondgebruiksverandering, verandering in het landgebruik,
    verandering van het landgebruik, landgebruik en landgebruiksverandering, landomzetting, bodemgebruik
  indirect: indirecte
  carbon: koolstof
  content: gehalte, inhoud, opgeslagen in product, opgeslagen in het product
  share: aandeel, procent, procentueel, verhouding, fractie, bijdrage
  delivery: >-
    uitgaand transport, uitgaand logistiek, uitgaand vracht, uitgaand vervoer, uitgaande transport, uitgaande logistiek,
    uitgaande vracht, uitgaande vervoer, levering, aflevering, uitlevering, bezorging, verzending, distributie,
    transport naar klant, transport naar afnemer, transport naar bouwplaats, transport naar de klant,
    transport naar de afnemer, transport naar de bouwplaats, vervoer naar klant, vervoer naar afnemer,
    vervoer naar bouwplaats, vervoer naar de klant, vervoer naar de afnemer, vervoer naar de bouwplaats,
    transport naar u, vervoer naar u, transport naar ons, transport naar onze fabriek, transport naar uw fabriek,
    transport naar uw locatie, vervoer naar ons, vervoer naar onze fabriek, vervoer naar uw fabriek,
    vervoer naar uw locatie, natransport, uitgaande distributie
  stage: >-
    grondstof, grondstoffen, materialen, winning, verwerving, voorbewerking, halffabricaten, ingrediënten, voorketen,
    keten, toeleveringsketen, stroomopwaarts, stroomafwaarts, kernproces, aanvoer, inkomend, inkomende, vervoer,
    logistiek, vracht, productie, fabricage, vervaardiging, verwerking, bewerking, proces, processen, eigen,
    bedrijfsvoering, mengen, synthese, raffinage, assemblage, afvullen, smelten, mijnbouw, teelt, landbouw, verpakking,
    verpakkingen, energie, elektriciteit, elektra, stroom, warmte, stoom, brandstof, brandstoffen, aardgas, hulpstof,
    hulpstoffen, afval, afvalwater, afvalverwerking, magazijn, overig, overige, andere, kapitaalgoederen,
    infrastructuur, landbeheer, directe emissies, directe uitstoot, verbranding, methaan, lachgas, niet co2, op locatie,
    opslag, transport naar de fabriek, transport naar fabriek, transport naar de producent, transport naar producent,
    transport naar de productielocatie, vervoer naar de fabriek, vervoer naar fabriek, vervoer naar de producent,
    vervoer naar producent, vervoer naar de productielocatie, directe co2 uitstoot, directe co2 emissies,
    directe co2 emissie, directe emissie, indirecte co2 uitstoot, indirecte co2 emissies, indirecte co2 emissie,
    indirecte emissie, indirecte emissies, indirecte uitstoot, ververij, verven, gieten, gieterij, walsen, smeden,
    spinnen, weven, veredeling, drogen, bakken, malen, coaten, lakken, verzinken, extrusie, spuitgieten, polymerisatie,
    elektrolyse, destillatie, fermentatie, calcinatie, behandeling, opwerking, koeling, reiniging, bedrukken, verpakken,
    opwekking, oogst, bemesting, veehouderij, toelevering, voortransport, perslucht, diesel, stookolie, koudemiddel*,
    oplosmiddel*, additieven, toeslagstoffen, uitval, snijverlies, diffuse emissies, verpakkingsmateriaal,
    verpakkingsmaterialen, productieproces, uitgangsmaterialen, basismaterialen, ruwe materialen, ingekochte materialen,
    ingekochte goederen, ingekochte grondstoffen, grondstof winning, grondstoffen winning, winning van grondstoffen,
    ketenemissies, directe broeikasgas emissies, directe broeikasgas uitstoot, indirecte broeikasgas emissies,
    indirecte broeikasgas uitstoot
  later_stage: >-
    gebruik, gebruiksfase, einde levensduur, einde leven, eindelevensfase, afdanking, verwijderingsfase, stort, storten,
    hergebruik, installatie, bouwfase, constructiefase, onderhoud, sloop, sloopfase, met opties, buiten de systeemgrens,
    buiten de systeemgrenzen, einde van de levensduur, levenseinde, afvalfase, demontage, reparatie
  cradle: >-
    wieg, grondstof tot, grondstoffen tot, grondstof winning tot, grondstoffen winning tot, winning tot,
    winning van grondstoffen tot
  gate: >-
    poort, fabriekspoort, bedrijfspoort, fabrieksdeur, hek, boerderijhek, fabriekshek, fabrieksuitgang, uitgangspoort,
    ingangspoort
  grave: graf, afdanking, einde levensduur

  supplier: >-
    leverancier, leveranciers, toeleverancier, toeleveranciers, verkoper, aanbieder, crediteur, lev, opdrachtnemer,
    leverende partij, handelspartner, zakenpartner, contractpartij, relatienaam, naam relatie, crediteuren,
    toeleveringsbedrijf, handelaar, leveranc
  manufacturer: >-
    fabrikant, fabrikanten, producent, producenten, bedrijf, bedrijfs, bedrijven, onderneming, firma, organisatie,
    rechtspersoon, entiteit, data eigenaar, eigenaar van de verklaring, geproduceerd door, gemaakt door, ingediend door,
    geleverd door, uitgegeven door, vennootschap, maatschappij, maatschappelijke benaming, maatschappelijke naam,
    ondernemings, epd eigenaar, eigenaar epd, vervaardiger
  customer: klant, klanten, afnemer, afnemers, opdrachtgever, ontvanger, opgesteld voor, aangevraagd door
  product: >-
    artikel, artikelen, materiaal, grondstof, goederen, onderdeel, stof, handelsproduct, eindproduct, merk,
    productsysteem, legering, garen, garens, compound, gietstuk, smeedstuk, spuitgietdeel, koopdeel, samenstel,
    receptuur, recept, ras, variëteit, cultivar, weefsel, breisel, mengsel, betonmengsel, asfaltmengsel, bouwproduct*,
    bouwmateriaal, bouwstof, mengvoer, diervoeder, voeder, meststof, halffabricaat, halffabrikaat, verkoopartikel,
    verkoopproduct, handelsartikel, produkt, produkten, granulaat, preparaat, apparaat, toestel, gewas, staalsoort,
    papiersoort, kartonsoort, betonsoort, cementsoort, glassoort, houtsoort, kunststofsoort, oliesoort, meelsoort,
    staalkwaliteit, papierkwaliteit, kartonkwaliteit, garenkwaliteit, betonkwaliteit, foliekwaliteit, folietype,
    harstype, polymeertype, garentype, kabeltype, vezeltype, kunststoftype, glastype, cementtype, aluminiumlegering
  name: >-
    naam, namen, benaming, aanduiding, titel, handelsnaam, merknaam, verkoopnaam, verkoopbenaming, typeaanduiding,
    zoeknaam, benamingen
  description: omschrijving, beschrijving, omschr, korte tekst, tekst, kwaliteit, oms, omschrijvingen, omschrijv, beschr
  id: >-
    nummer, nummers, identificatie, kenmerk, referentie, sleutel, kvk, catalogusnummer, catalogusnr, identificator,
    codering
  facility: >-
    locatie, locaties, lokatie, vestiging, vestigingen, fabriek, fabrieken, faciliteit, raffinaderij, plaats,
    productielocatie, productieplaats, productiesite, productiefaciliteit, plaats van productie
  country: >-
    land, land van herkomst, land van oorsprong, land van productie, productieland, herkomstland, herkomst, oorsprong,
    landcode, geografie, geproduceerd in, gemaakt in, geografische scope, geografische reikwijdte
  delivered_to: >-
    geleverd aan, levering aan, afleveradres, afleverlocatie, afleverplaats, leveradres, leverlocatie, leveringsadres,
    plaats van levering, bestemming, losplaats, klantlocatie, ontvangende locatie, ontvangende fabriek

  declared_unit: >-
    gedeclareerde eenheid, verklaarde eenheid, opgegeven eenheid, aangegeven eenheid, gedeclareerde hoeveelheid,
    referentieeenheid, referentie eenheid, referentiehoeveelheid, referentiestroom, producteenheid, basiseenheid,
    basishoeveelheid, rekeneenheid, analyseeenheid, analyse eenheid, rapportageeenheid, rapportage eenheid,
    declaratieeenheid, declaratie eenheid, rekenbasis, berekeningsbasis, berekeningseenheid, ref eenheid,
    ref hoeveelheid, eenheid van analyse, gedecl eenheid, referentiebasis, referentiegewicht, referentiemassa,
    referte eenheid, rapporteringseenheid, beoordelingseenheid, hoeveelheidsbasis, rekengrondslag,
    referentie eenheid van de pcf, referentie eenheid pcf, gedeclareerde eenheid van de pcf, gedeclareerde eenheid pcf,
    voor welke hoeveelheid geldt de pcf, voor welke hoeveelheid geldt de waarde,
    voor welke hoeveelheid geldt de co2 voetafdruk
  functional_unit: functionele eenheid, fe
  basis: grondslag, betrekking, geldt voor, gelden voor, uitgedrukt per, gebaseerd op
  unit: eenheid, eenheden, eenh, meeteenheid, maateenheid, hoeveelheidseenheid, voorraadeenheid, eh, ehd
  amount: hoeveelheid, hoeveelheden, aantal, hoev
  mass: >-
    massa, gewicht, nettogewicht, stukgewicht, gramgewicht, omrekenfactor naar 1 kg, gew, weegt, eigen gewicht,
    eigen massa, oppervlaktegewicht, oppervlaktemassa, eenheidsgewicht, gewichten, grammage
  density: >-
    dichtheid, soortelijk gewicht, soortelijke massa, volumieke massa, stortgewicht, densiteit, volumegewicht,
    volumemassa, stortdichtheid, massadichtheid, litergewicht, s g, soort gewicht, specifiek gewicht,
    dichtheid bij 15 °c, dichtheid bij 20 °c, dichtheid bij 23 °c, dichtheid bij 25 °c
  container: >-
    vat, vaten, zak, zakken, emmer, emmers, blik, blikken, bus, fles, flessen, doos, dozen, krat, kratten, rol, rollen,
    haspel, plaat, vel, pak, pakket, collo, colli, verpakking, verpakkingseenheid, partij, charge, vrachtwagen,
    tankwagen, lading, zending, fust, baal, balen, bundel, paar, dozijn, koker, bestelling, levering, octabin,
    octabins, bigbag*, bidon, pot, potten, beker, flacon, spuitbus, tray, kist, kisten, spoel, klos, riem, silowagen,
    wagon, omdoos, verkoopeenheid, zakje, pakken, bussen, fusten, platen, vellen, patroon, zak, zakken, bigbag*
  portion: >-
    droog, droge, droge stof, drogestof, ds, drooggewicht, werkzame stof, actieve stof, vaste stof, zuivere stof,
    actief, watervrij, watervrije, metaalinhoud, stikstof, eiwit, drooggehalte, drogestofgehalte, droge basis,
    droog gewicht, droge massa, ovendroog, luchtdroog, werkzaam, werkzame, actieve, actief bestanddeel, vastestof*,
    vaste stofgehalte, metaalgehalte, zuiver metaal, zuivere alcohol, pure alcohol, nutriënt*, uitlekgewicht, ruw eiwit

  period: >-
    tijdvak, tijdsperiode, tijdsbestek, tijdspanne, referentieperiode, rapportageperiode, verslagperiode, meetperiode,
    dataverzameling, gegevensverzameling, tijdsvak, tijdsspanne, tijdskader, periode hebben de gegevens betrekking,
    periode hebben de cijfers betrekking, periode hebben de waarden betrekking, periode hebben de data betrekking,
    periode hebben de pcf betrekking, periode hebben de berekening betrekking, periode heeft de gegevens betrekking,
    periode heeft de cijfers betrekking, periode heeft de waarden betrekking, periode heeft de data betrekking,
    periode heeft de pcf betrekking, periode heeft de berekening betrekking, periode van dataverzameling,
    periode van gegevensverzameling, periode van rapportage, periode van meting
  year: >-
    jaar, jaren, jaartal, referentiejaar, rapportagejaar, verslagjaar, basisjaar, kalenderjaar, peiljaar, meetjaar,
    jaar hebben de gegevens betrekking, jaar hebben de cijfers betrekking, jaar hebben de waarden betrekking,
    jaar hebben de data betrekking, jaar hebben de pcf betrekking, jaar hebben de berekening betrekking,
    jaar heeft de gegevens betrekking, jaar heeft de cijfers betrekking, jaar heeft de waarden betrekking,
    jaar heeft de data betrekking, jaar heeft de pcf betrekking, jaar heeft de berekening betrekking, jaargang,
    oogstjaar, jaar van dataverzameling, jaar van gegevensverzameling, jaar van rapportage, jaar van productie,
    jaar van meting
  fiscal_year: boekjaar, fiscaal jaar, financieel jaar, bj
  year_ending: jaar eindigend op, boekjaar eindigend op, 12 maanden tot, 12 maanden tot en met, twaalf maanden tot,
    twaalf maanden tot en met
  quarter: kwartaal, kw
  half_year: halfjaar, half jaar, helft, semester, jaarhelft
  first: eerste, 1e, 1ste
  second: tweede, 2e, 2de
  third: derde, 3e, 3de
  fourth: vierde, 4e, 4de
  start: van, vanaf, sinds, aanvang, tussen, eerste dag, begindatum, startdatum
  end: tot, tot en met, t/m, tm, eind, einde, laatste dag
  date: datum, dag, d d, peildatum
  calculated: berekening, berekend, bepaling, calculatie, studie

  boundary: >-
    systeemgrens, systeemgrenzen, grens, grenzen, afbakening, systeemafbakening, systeembegrenzing, begrenzing,
    ketenafbakening, ketengrens, ketengrenzen, omvang van de studie, omvang van de berekening, omvang van de analyse
  scope: >-
    reikwijdte, bereik, dekking, toepassingsgebied, levenscyclus, levenscyclusfasen, levenscyclusfases, fasen, fases,
    gedeclareerde modules, meegenomen fasen, meegenomen fases, levenscyclusfasen zijn meegenomen,
    levenscyclusfasen zijn inbegrepen, levenscyclusfasen zijn opgenomen, levenscyclusfases zijn meegenomen,
    levenscyclusfases zijn inbegrepen, levenscyclusfases zijn opgenomen, fasen zijn meegenomen, fasen zijn inbegrepen,
    fasen zijn opgenomen, modules zijn meegenomen, modules zijn inbegrepen, modules zijn opgenomen,
    meegenomen levenscyclusfasen, meegenomen levenscyclusfases, meegenomen modules, opgenomen levenscyclusfasen,
    opgenomen levenscyclusfases, opgenomen modules, inbegrepen levenscyclusfasen, inbegrepen levenscyclusfases,
    inbegrepen modules
  standards: normen, standaard, standaarden, richtlijn, richtlijnen, raamwerk, kader
  method: methodiek, bepalingsmethode, rekenmethode, aanpak, benadering, werkwijze, regel, regels, sleutel
  allocation: allocatie, gealloceerd, toerekening, toegerekend, toewijzing, verdeelsleutel
  gwp: ipcc rapport, ipcc versie, gwp factoren, gwp bron, gwp versie, karakterisatiefactor, karakterisatiefactoren,
    karakteriseringsfactor, karakteriseringsfactoren, effectbeoordelingsmethode
  pcr: productcategorieregel, productcategorieregels, productcategorie regels, sectorspecifieke regels
  reviewed: >-
    geverifieerd*, verificatie, getoetst*, toetsing, gecontroleerd*, controle, gevalideerd*, validatie, geaudit,
    gecertificeerd*, certificering, kritische beoordeling, extern, externe, onafhankelijk*, derde partij, derden
  recycled: gerecycled, gerecyclede, gerecycleerd*, recyclaat, secundair materiaal, secundair grondstof,
    secundair grondstoffen, secundaire materiaal, secundaire grondstof, secundaire grondstoffen, schroot
  primary_data: primaire data, primaire gegevens
  secondary_sources: >-
    secundaire data, secundaire gegevens, secundaire databronnen, secundaire emissiefactoren, achtergronddata,
    achtergrondgegevens, achtergronddatabase, databank, databanken, bron emissiefactor, bron emissiefactoren,
    bron van emissiefactor, bron van emissiefactoren, bron van de emissiefactor, bron van de emissiefactoren
  offsets: compensatie, compensaties, gecompenseerd*, koolstofkredieten, co2 credits
  remaining_emissions: resterend, resterende, restemissie, restemissies, restuitstoot
  compensation_evidence: compensatiebewijs, compensatiecertificaat, bewijs van compensatie
  pcf_aircraft: luchtvaart, luchtvracht, luchttransport, luchtvervoer, vliegverkeer, vliegtuig, vliegtuigen
  pcf_iluc: koolstoflekkage door landgebruik
  pcf_excluding_uptake: gwp bkg
  cpc_code: cpc nummer, centrale productclassificatie
  boundary_note: >-
    beschrijving systeemgrens, beschrijving systeemgrenzen, beschrijving van de systeemgrens,
    beschrijving van de systeemgrenzen, omschrijving systeemgrens, omschrijving systeemgrenzen,
    omschrijving van de systeemgrens, omschrijving van de systeemgrenzen, meegenomen processen, opgenomen processen,
    inbegrepen processen
  cutoff_emissions: uitgesloten emissies, vrijgestelde emissies, verwaarloosde emissies, weggelaten emissies,
    afkappercentage
  mass_balanced: massabalans, massa balans
  waste_incineration: afvalverbranding, allocatie afvalverbranding
  dq_technological: technologische representativiteit, dqr technologie, datakwaliteit technologie
  dq_geographical: geografische representativiteit, dqr geografie, datakwaliteit geografie
  dq_temporal: temporele representativiteit, tijdgebonden representativiteit, tijdsgebonden representativiteit,
    dqr tijd, datakwaliteit tijd
  dq_completeness: dqr volledigheid, dqr compleetheid, datakwaliteit volledigheid, datakwaliteit compleetheid
  dq_reliability: dqr betrouwbaarheid, datakwaliteit betrouwbaarheid
  comments: >-
    opmerking, opmerkingen, opm, commentaar, toelichting, toelichtingen, notitie, notities, noot, voetnoot,
    bijzonderheden, aanvullende informatie, extra informatie, overige informatie, kanttekening*, bemerking*,
    aantekening*, aanvullende opmerkingen, aanvullende opmerking, aanvullende toelichting, overige opmerkingen,
    overige opmerking, overige toelichting, extra opmerkingen, extra opmerking, extra toelichting, verdere opmerkingen,
    verdere opmerking, verdere toelichting, aanvulling, aanvullingen

  label: >-
    vraag, vragen, veld, velden, gegeven, gegevensveld, kenmerk, kenmerken, eigenschap, eigenschappen, categorie,
    impactcategorie, effectcategorie, milieueffect, milieuindicator, milieuimpactcategorie, kengetal, onderwerp,
    onderdeel, criterium, emissiebron, emissiesoort, emissiecategorie, omschrijving, beschrijving, eis, uitsplitsing,
    post, bron, bijdrage, vraagstelling, grootheid, milieu impact, milieuimpact, milieueffecten, impactindicator*,
    rubriek, gevraagde informatie, gevraagde gegevens, kental, indicatoren, vraagtekst
  stage_label: >-
    fase, fasen, fases, stadium, levenscyclusfase, levenscyclusstadium, levensfase, ketenstap, stap, processtap,
    ketenfase, ketenschakel, schakel, levenscyclusstap, levenscyclusmodule, procesfase, productiestap, informatiemodule
  numbering: volgnummer, volgnr, regel, rij, sectie
  example: voorbeeld, voorbeelden, bijvoorbeeld, bijv, vb, voorbeeldregel, ter illustratie, fictief
  guidance: >-
    toelichting, uitleg, hulp, instructie, instructies, invulinstructie, invulinstructies, aanwijzing, aanwijzingen,
    definitie, omschrijving, formaat, gegevenstype, verplicht, optioneel, toegestane waarden, tekst, vrije tekst, getal,
    numeriek, keuzelijst, kies, selecteer, vul in, invullen, gelieve, jjjj, niet overschrijven, datum
  correction: >-
    correctie, gecorrigeerd*, rectificatie, moet zijn, juiste waarde, correcties, typefout, typfout, tikfout,
    schrijffout, rekenfout, drukfout, kommafout, abusievelijk, per abuis, per ongeluk, foutief, foutieve, rechtzetting,
    correcte waarde, moet luiden, had moeten zijn, herziene waarde, nieuwe waarde
  not_actual: >-
    doel, doelstelling, prognose, verouderd, ingetrokken, doelen, doelwaarde, streefwaarde, streefcijfer, ambitie,
    gepland, planning, begroting, verwachting, voorspelling, scenario, vervallen, vervangen, achterhaald, ongeldig,
    geannuleerd, niet meer geldig
  raw_materials: >-
    grondstof*, grondstoffen, voorketen, halffabricaten, uitgangsmaterialen, basismaterialen, ruwe materialen,
    ingekochte materialen, ingekochte goederen, ingekochte grondstoffen, grondstof winning, grondstoffen winning,
    winning van grondstoffen, ketenemissies
  net_mass: >-
    nettogewicht, netto gewicht, netto inhoud, nettomassa, netto massa, nettogew, netto gew, nettoinhoud, vulgewicht,
    vulhoeveelheid, gewicht netto, massa netto, inhoud netto, gewicht zonder verpakking, gewicht excl verpakking,
    gewicht exclusief verpakking, massa zonder verpakking, massa excl verpakking, massa exclusief verpakking, inhoud
  on_top: >-
    bij te tellen, aanvullend, aanvullende, bijkomend, bijkomende, bovenop, daarbovenop, op te tellen, extra,
    additioneel, additionele, niet in het totaal
  pcf_fossil: gwp f
  pcf_biogenic: gwp b
  product_id: >-
    artnr, artikelnr, productnr, materiaalnr, onderdeelnr, matnr, productcode, productid, artikelnr leverancier,
    artikelnr fabrikant, artikelnr van de leverancier, artikelnr van de fabrikant, materiaalnr leverancier,
    materiaalnr fabrikant, materiaalnr van de leverancier, materiaalnr van de fabrikant, artnr leverancier,
    artnr fabrikant, artnr van de leverancier, artnr van de fabrikant, productnr leverancier, productnr fabrikant,
    productnr van de leverancier, productnr van de fabrikant, productcode leverancier, productcode fabrikant,
    productcode van de leverancier, productcode van de fabrikant, leveranciers artikelnr, leveranciers artnr,
    leveranciers productcode, leverancier artikelnr, leverancier artnr, leverancier productcode, fabrikant artikelnr,
    fabrikant artnr, fabrikant productcode, lev artikelnr, lev artnr, lev productcode
  supplier_id: leveranciersnr, crediteurnr, crediteurennr, levnr
  deducted: >-
    afgetrokken, na aftrek, na aftrek van, verrekend*, in mindering, in mindering gebracht, verminderd met, gesaldeerd*
  swapped: >-
    omgewisseld, verwisseld, omgedraaid
  row: >-
    rijen, regels, kolommen
  current: >-
    huidig*, momenteel, nu
  surcharge: >-
    toeslag*, optellen
  avoided: >-
    vermeden, besparing*, bespaart
  own_operations: >-
    elektriciteit, stroom, gas, aardgas
  made_of: >-
    legering*, materiaal
  packaging: >-
    verpakking*
  bought_in: >-
    ingekocht*
  counted_as: >-
    uitgedrukt als
  group: >-
    producten
  placeholder: >-
    fictie*
  factor: >-
    factor
  gross: >-
    bruto*
  author: >-
    opgesteld door, ingevuld door, afgegeven aan, verleend aan, afzender
  adviser: >-
    advies*
  not_ours: >-
    concurrent*, andere producenten, marktgemiddelde, sectorgemiddelde, branchegemiddelde, ter vergelijking
  inputs: >-
    ingekochte grondstoffen, ingekochte materialen, gebruikte emissiefactoren, stuklijst, emissiefactoren
  after_the_cradle: >-
    vanaf ontvangst, vanaf binnenkomst, aangeleverd door de klant
  data: >-
    gegevens, productie, productiegegevens, cijfers, studie
  tare: >-
    tarra, leeggewicht
  product_line: >-
    serie, assortiment
  apart: >-
    afzonderlijk, apart, ter informatie
  filling: >-
    vulgewicht
  material: >-
    materiaal
  vehicle: >-
    transport*, vervoer, vrachtwagen
  price: >-
    prijs*, offerte
  piece_mass: >-
    stukgewicht, stuksgewicht
  vessel: >-
    zak, vat, emmer, fles
  pack_size: >-
    verpakkingsgrootte, verpakking
  counted: >-
    gerapporteerd, berekend
  salutation: >-
    geachte, beste
  empty: >-
    leeg, lege
  delivered: >-
    franco, geleverd aan
  study: >-
    studie, rapport
  further: >-
    daarbovenop, daarbij, opgeteld
  these: >-
    dit zijn, het gaat om, deze tabel
  is: >-
    is, zijn, tonen
  as: >-
    als
  covers: >-
    omvat, omvatten
  missing: >-
    ontbreken, ontbreekt, niet beschikbaar
  where: >-
    waar, indien, gebruikt
  own: >-
    eigen
  customers_own: >-
    materiaal van de klant
  offset: >-
    compensatie
  credit: >-
    aftrek
  relative: >-
    reductie, verschil*
  lower: >-
    lager, hoger, onder
  outdated: >-
    oud, oude
  as_sold: >-
    zoals geleverd
  basis_word: >-
    basis
  concentrate: >-
    concentraat
  uncounted: >-
    niet meegeteld, niet meegenomen
  energy: >-
    energie*
  yours: >-
    uw
  freight: >-
    vracht
  expected: >-
    verwacht
  with: >-
    met
  upon: >-
    op
  green: >-
    groene, hernieuwba*
  revised: >-
    herberekend, nieuwe waarde
  prepared_for: >-
    opgesteld voor
  pending: >-
    nog niet berekend
  certificate: >-
    certificaat
  issued_to: >-
    afgegeven aan, verleend aan
  comparison: >-
    vorig, vorige, vorig jaar, voorgaand, voorgaande, eerder, eerdere, voorheen, oud, oude, vervangen, nulmeting,
    uitgangswaarde, doel, doelen, doelstelling, doelstellingen, streefwaarde, prognose, verwacht, verwachte, gepland,
    geplande, begroting, branche, sectorgemiddelde, marktgemiddelde, industrie, generiek, generieke, conventioneel,
    conventionele, gangbaar, gangbare, concurrent, concurrenten, vergelijking, vergeleken, ten opzichte van, tov, t o
    v, verandering, wijziging, mutatie, verschil, afwijking, reductie, vermindering, daling, stijging, besparing,
    besparingen, bespaard, bespaarde, vermeden, verbetering, onzekerheid, tolerantie, ondergrens, bovengrens,
    bandbreedte, grenswaarde, drempel, limiet, standaardwaarde, referentiewaarde, forfaitair, forfaitaire, fossiele
    referentie, virgin, nieuw materiaal, nieuwe grondstof, nieuw plastic, primair materiaal, primair aluminium, primair
    staal, primair plastic, primaire grondstof, primaire grondstoffen, primaire kunststof, verse vezel,
    standaardproduct, standaardvariant, voorganger, alternatief, alternatieve, regulier, reguliere, traditioneel,
    traditionele, marktconform*, literatuur, databasewaarde, referentie pcf, pcf referentie, fossiele variant, fossiele
    tegenhanger, fossiel equivalent, doelwaarde, streefcijfer, ambitie, verwachting, voorspelling, beoogd*,
    toekomstig*, winst, voordeel, verlaging, toename, spreiding, achterhaald, vergelijk, vergelijkbaar, vergelijkbare,
    handafdruk, voordeel, vervangen
  turnover: >-
    jaarlijks, jaarlijkse, per jaar, op jaarbasis, jaarvolume, jaarproductie, jaaremissie, jaaruitstoot, jaarafname,
    maandelijks, maandelijkse, geleverd, geleverde, verkocht, verkochte, verkoop, afzet, afname, afgenomen, besteld,
    bestelde, bestelling, ingekocht, ingekochte, inkoop, geproduceerd, geproduceerde, productievolume,
    productiehoeveelheid, zending, partij, absoluut, bedrijfsbreed, concern, factuur, geleverde hoeveelheid,
    geleverde hoeveelheden, geleverde aantal, geleverde volume, ingekochte hoeveelheid, ingekochte hoeveelheden,
    ingekochte aantal, ingekochte volume, afgenomen hoeveelheid, afgenomen hoeveelheden, afgenomen aantal,
    afgenomen volume, jaarhoeveelheid, jaarverbruik, jaaromzet, jaartonnage, bestelhoeveelheid, bedrijfsvoetafdruk,
    bedrijfsemissies, uitstoot van het bedrijf, uitstoot van uw bedrijf, emissies van het bedrijf,
    emissies van uw bedrijf, voetafdruk van het bedrijf, voetafdruk van uw bedrijf, pakbon, absolute
  impact: >-
    verzuring, vermesting, eutrofiëring, ozon, ozonlaag, ozonlaagaantasting, aantasting, uitputting, abiotisch,
    abiotische, hulpbronnen, toxiciteit, ecotoxiciteit, fijnstof, fijn stof, ioniserende, straling, fotochemisch,
    fotochemische, smogvorming, zoetwater, zeewater, terrestrisch, terrestrische, primaire energie, energiegebruik,
    verbruik, watergebruik, watervoetafdruk, ecologische voetafdruk, landbeslag, bodemkwaliteit, biodiversiteit,
    hernieuwbaar, hernieuwbare, mki, milieukosten, milieukostenindicator, schaduwprijs, mpg, afvang, technologisch,
    technologische, stofemissie*, stofuitstoot, stikstofuitstoot, stikstofemissie*, stikstofdepositie, stikstofoxiden,
    formaldehyde, geluid, geur, ammoniakemissie*, zwaveldioxide, zware metalen, vos, gevaarlijk afval,
    radioactief afval, ongevaarlijk afval, schaarste, waterverbruik, wateronttrekking, secundaire brandstof*,
    geëxporteerd*, kankerverwekkend*, carcinogeen, oxidantvorming, fijnstofvorming, milieuvoetafdruk, milieubelasting,
    fossiele hulpbronnen
  other: >-
    prijs, prijzen, kosten, tarief, bedrag, omzet, uitgaven, valuta, munteenheid, btw, korting, toeslag, levertijd,
    leveringsvoorwaarden, contactpersoon, telefoon, mobiel, gsm, adres, straat, stad, woonplaats, persoon,
    verantwoordelijk, verantwoordelijke, inkoper, auteur, opsteller, opgesteld door, ingevuld door, handtekening,
    ondertekend, paraaf, functie, afdeling, eg nummer, gn code, douane, familie, groep, klasse, categorie,
    classificatie, toepassing, vorm, aggregatietoestand, kleur, viscositeit, zuiverheid, concentratie, dikte, breedte,
    lengte, maat, grootte, afmeting, afmetingen, capaciteit, verpakkingsgrootte, verpakkingstype, verpakkingsgewicht,
    brutogewicht, tarra, houdbaarheid, voorraad, versie, revisie, geldig, geldigheid, vervaldatum, uitgifte, uitgegeven,
    gepubliceerd, publicatie, aangemaakt, bijgewerkt, gewijzigd, pagina, blz, certificaat, afstand, regio, provincie,
    medewerkers, vertrouwelijk, toetser, verificateur, specificatie, kwaliteit, levensduur, vocht, datakwaliteit,
    gegevenskwaliteit, kwaliteit van de gegevens, kwaliteit van de data, kwaliteit gegevens, kwaliteit data, vlampunt,
    smeltpunt, kookpunt, temperatuur, sterkte, treksterkte, druksterkte, rek, hardheid, smeltindex, mfi, ph, zuurgraad,
    glans, afwerking, korrelgrootte, fijnheid, oplosbaarheid, geleidbaarheid, warmtegeleiding, stookwaarde, molmassa,
    spanning, diameter, hoogte, samenstelling, staffel, bestelnummer, tekening, registratienummer, iban, bic,
    bankrekening, adr, veiligheidsblad, groene stroom, stroommix, heffing, taks, accijns, statiegeld, emissiehandel,
    emissierechten, prestatieladder, co2 prestatie ladder, co2 prestatieladder, brutomassa, bruto gewicht,
    gewicht bruto, leeggewicht, verzendgewicht, leverdatum, betalingstermijn, betaling, kostenplaats, voornaam,
    achternaam, aanhef, directeur, huisnummer, postbus, taal, bijlage, keurmerk, tht, garantie, prijseenheid,
    kwaliteitssysteem, productlijn, productmaat, productfoto, productvorm, garennummer
  "yes": ja, j, waar, geverifieerd, getoetst, gecertificeerd, gecontroleerd, gevalideerd, beperkte zekerheid,
    beperkte mate van zekerheid, redelijke zekerheid, redelijke mate van zekerheid
  "no": nee, neen, onwaar, geen, niet, nog niet, niet geverifieerd, niet getoetst, ongeverifieerd, in behandeling,
    gepland, eigen verklaring, zelfverklaring
  unknown: >-
    nvt, n v t, n b, nnb, n n b, ntb, n t b, onbekend, niet bekend, niet beschikbaar, niet berekend, niet bepaald,
    nog niet bekend, nog niet beschikbaar, nog niet berekend, nog niet bepaald, niet van toepassing, niet opgegeven,
    niet beoordeeld, niet gedeclareerd, niet gerapporteerd, nader te bepalen, geen gegevens, geen data, geen opgave,
    volgt, volgt nog, op aanvraag, niet relevant, niet gemeten, wordt nagezonden, nog te bepalen, in onderzoek

choices:
  boundary:
    cradle-to-gate: a1 tot a3, a1 t/m a3, a1 tm a3, a1 tot en met a3, af fabriek, productfase
    cradle-to-customer: a1 tot a4, a1 t/m a4, a1 tm a4, a1 tot en met a4, wieg tot bouwplaats, wieg tot levering,
      franco huis
    cradle-to-grave: >-
      a1 tot c4, a1 t/m c4, a1 tm c4, a1 tot en met c4, volledige levenscyclus, hele levenscyclus, gehele levenscyclus,
      complete levenscyclus, totale levenscyclus, ganse levenscyclus
  allocation:
    none: geen, geen allocatie, zonder allocatie, niet nodig, niet vereist, niet noodzakelijk, geen coproducten,
      geen bijproducten, geen nevenproducten
    subdivision: onderverdeling, opsplitsing, opdeling
    system-expansion: systeemuitbreiding, systeemexpansie, substitutie
    mass: massa, gewicht, massabasis, gewichtsbasis
    energy: energie, energetisch, energetische, energie inhoud, calorische waarde, verbrandingswaarde, stookwaarde
    volume: volumetrisch, volumetrische, volumebasis
    exergy: exergie
    physical: fysiek, fysieke, fysisch, fysische
    economic: economisch, economische, prijs, marktprijs, marktwaarde, omzet, opbrengst, monetair, monetaire,
      financieel, financiële
    pcr: productcategorieregel, productcategorieregels
  gwp:
    AR4: vierde evaluatierapport, vierde beoordelingsrapport, vierde assessmentrapport
    AR5: vijfde evaluatierapport, vijfde beoordelingsrapport, vijfde assessmentrapport
    AR6: zesde evaluatierapport, zesde beoordelingsrapport, zesde assessmentrapport

units:
  t: ton, tonnen, metrieke ton, metrische ton
  m3: kuub, kubieke meter, kubieke meters
  m: m1, strekkende meter, strekkende meters, lopende meter, lopende meters
  m2: vierkante meter, vierkante meters
  tkm: tonkilometer, tonkilometers, tonkm
  kWh: kilowattuur
  MWh: megawattuur
  piece: stuk, stuks, st, stk, exemplaar
  year: jaar, jr
  "%": procent

months:
  - januari, jan
  - februari, feb
  - maart, mrt
  - april, apr
  - mei
  - juni, jun
  - juli, jul
  - augustus, aug
  - september, sep, sept
  - oktober, okt
  - november, nov
  - december, dec
