# German, as written in Germany, Austria and Switzerland. Short nouns have no *: it would swallow part of a compound.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: German
decimal_mark: comma

words:
  filler: >-
    der, die, das, des, dem, den, ein, eine, einer, eines, einem, einen, und, oder, bzw, sowie, als, im, ins, am, auf,
    aus, bei, beim, für, von, vom, zu, zum, zur, nach, mit, durch, über, unter, ist, sind, war, waren, wird, werden,
    wurde, wurden, worden, sein, hat, haben, gibt, liegt, liegen, es, sich, sie, wir, uns, ihnen, ihr, ihre, ihrer,
    ihres, ihrem, ihren, unser*, dies, diese, dieser, dieses, diesem, diesen, dessen, deren, welch*, wer, wo, wann,
    wie, hoch, groß, viel, viele, lautet, heißt, beträgt, handelt, um, bitte, geben, angeben, anzugeben, nennen,
    tragen, eintragen, eingeben, wählen, auswählen, angegeben*, genannt*, ausgewiesen*, ausgedrückt*, aufgeführt*,
    berichtet*, gemeldet*, verwendet*, genutzt*, benutzt*, angewandt*, angewendet*, betrachtet*, gewählt*, abgedeckt*,
    bewertet*, untersucht*, erfasst*, berechnet*, ermittelt*, bilanziert*, erfolgt, erfolgte, durchgeführt, zugrunde,
    gelegt*, liegend*, erforderlich*, pflichtfeld, pflichtangabe, freiwillig, falls, wenn, sofern, soweit, ggf,
    zutreffend, vorhanden, verfügbar, bekannt, daten, angabe, angaben, informationen, allgemein*, bericht, berichts,
    bezug, bezugs, referenz, relevant*, jeweilig*, jeweils, spezifisch*, produktspezifisch*, produktbezogen*,
    tatsächlich*, aktuell*, derzeitig*, endgültig*, netto, direkt*, bezogene, bezogener, bezogenes, bezogenen,
    basiert*, bedingt*, zugehörig*, resultierend*, gemäß, gem, laut, lt, entsprechend, anlehnung, siehe, unten, oben,
    hier, alle, aller, allen, vollständig*, offiziell*, rechtlich*, haupt, handels, fertig, fertige, fertiges,
    fertigen, unverpackt*, lose, lieferzustand, wie geliefert, studie, analyse, bewertung, berechnung, ermittlung,
    bilanzierung, ökobilanz, lebenszyklusanalyse, din, önorm, partiell*, blatt, datenblatt, tabelle, übersicht,
    zusammenfassung, verursacht*, emittiert*, herkunft, ursprung, ursprungs, quelle, quellen, typ, kumuliert*,
    gelieferte, gelieferter, geliefertes, gelieferten, eingekaufte, eingekaufter, eingekauftes, eingekauften, art der,
    art des, errechnet*, kalkuliert*, bestimmt, deklariert*, gerundet*, spez, spezif, eingebettet*, entstehen,
    entsteht, entstanden*, anfallend*, fällt, fallen, angefallen*, teilen sie, mitteilen, mitgeteilt*, können, könnten,
    kann, möchten, machen, benennen, nennung, stammen, stammt, gelten, gilt, verstehen, versteht, liefern, liefert,
    liefernde, liefernder, lieferndes, liefernden, meldend*, berichtend*, ausfüllend*, antwortend*, genau, genaue,
    genauer, exakt*, eindeutig*, intern, interne, interner, internes, internen, sämtlich*, betreffend*, betroffen*,
    angefragt*, abgefragt*, angeboten*, verkaufsfähig*, versandfertig*, gebrauchsfertig*, vorliegend*, folgend*,
    nachfolgend*, nachstehend*, obig*, o g, neueste*, eingetragen*, verbunden*, herangezogen*, zugrundeliegend*,
    basieren, beruht, beruhen, anhand, mittels, hierfür, dafür, dazu, dabei, hierbei, bereits, bzgl, bezüglich,
    hinsichtlich, wieviel, warum, woher, ich, mein, meine, ihrerseits, seitens, finale, finaler, ergänzend*,
    betrachtungs, untersuchungs, auswertungs, erfassungs, erhebungs, ausgewertet*, erhoben*, übermittelt*, atmosphäre,
    atmosphärisch*, aus der luft, zeithorizont, kurz, wortlaut, fragebogen, formular, produktbez, auf produktebene,
    produktgebunden*, materialgebunden*, rechtsform, was, mitbilanziert, produktebene, gerechnet als, berechnet als,
    ausgedrückt als
  per: >-
    pro, je, für jede, für jeden, für jedes, je produzierte, je produzierter, je produziertem, je produziertes,
    je hergestellte, je hergestellter, je hergestelltem, je hergestelltes, je verkaufte, je verkaufter, je verkauftem,
    je erzeugte, je erzeugter, je erzeugtem, pro produzierte, pro produzierter, pro produziertem, pro produziertes,
    pro hergestellte, pro hergestellter, pro hergestelltem, pro hergestelltes, pro verkaufte, pro verkaufter,
    pro verkauftem, pro erzeugte, pro erzeugter, pro erzeugtem
  refers_to: >-
    für, bezogen auf, bez auf, bezieht sich auf, beziehen sich auf, in bezug auf, bezug, basierend auf, auf basis,
    auf grundlage, normiert auf, skaliert auf, umgerechnet auf, gilt für, gelten für, gültig für, verstehen sich für,
    ausgehend von, berechnet auf, gerechnet auf, bezugnehmend auf, bezogen auf jeweils, beziehen sich jeweils auf,
    beziehen sich alle auf, beziehen sich immer auf, beziehen sich stets auf, bezieht sich jeweils auf,
    bezieht sich immer auf, bezieht sich stets auf
  one: ein, eine, einer, eines, einem, einen, eins
  thousand: tausend, eintausend, tsd
  multiplier: >-
    millionen, milliarde, milliarden, mrd, hundert, zehntausend, hunderttausend, multipliziert, multiplizieren,
    geteilt durch, dividiert, skalierungsfaktor, multiplikator, tausendstel, hundertstel, zehntel, promille,
    mal tausend
  including: >-
    inklusive, inkl, einschließlich, einschl, mit, samt, nach, unter berücksichtigung, unter einbeziehung, enthält,
    beinhaltet, umfasst, unter einschluss, unter anrechnung, mit anrechnung, mitsamt
  excluding: >-
    ohne, exklusive, exkl, außer, ausgenommen, vor, vor abzug, ohne berücksichtigung, unter ausschluss, enthält kein,
    enthält keine, enthält keinen, ohne anrechnung, ohne einbeziehung, ohne einbezug, abgesehen von, mit ausnahme,
    ausgen, exklusiv
  including_after: >-
    enthalten, inbegriffen, eingeschlossen, einbezogen, eingerechnet, berücksichtigt, mitgerechnet, mitberücksichtigt,
    angerechnet, inkludiert, miteinbezogen
  excluding_after: >-
    nicht enthalten, nicht inbegriffen, nicht einbezogen, nicht eingerechnet, nicht berücksichtigt, nicht betrachtet,
    nicht erfasst, ausgeschlossen, unberücksichtigt, herausgerechnet, nicht bilanziert, nicht mitgerechnet, nicht
    angerechnet, nicht inkludiert, nicht eingeschlossen, nicht abgedeckt, nicht mitbilanziert, nicht mit enthalten,
    nicht mit eingerechnet, außen vor, bleiben außen vor, bleibt außen vor, bleiben unberücksichtigt, bleibt
    unberücksichtigt, ausgeklammert, vernachlässigt, weggelassen, exkludiert, noch nicht eingerechnet, nicht
    eingerechnet, noch nicht enthalten, noch nicht berücksichtigt
  of_which: davon, darunter, hiervon, dav, darin enthalten
  not: nicht, kein, keine, keiner, keines, keinem, keinen, nie, weder, statt, anstatt, anstelle, nicht mehr
  only: nur, lediglich, allein, bloß

  footprint: >-
    fußabdruck, fußabdrucks, fußabdruckes, fußabdrücke, co2 fußabdruck, co2e fußabdruck, thg fußabdruck,
    kohlenstofffußabdruck*, kohlenstoff fußabdruck*, klimafußabdruck, co2 bilanz, co2e bilanz, thg bilanz, klimabilanz,
    treibhausgasbilanz, treibhauspotenzial*, treibhauspotential*, treibhausgaspotenzial*, treibhausgaspotential*,
    erwärmungspotenzial*, erwärmungspotential*, global* erwärmungspotenzial*, global* erwärmungspotential*,
    erderwärmungspotenzial, erderwärmungspotential, globale erwärmung, treibhauseffekt, klimawandel, klimaänderung,
    klimawirkung, klimaauswirkung*, klimabelastung, emissionsfaktor*, co2 faktor, co2e faktor, thg faktor,
    emissionsintensität, co2 intensität, co2e intensität, thg intensität, kohlenstoffintensität, co2 rucksack,
    graue emissionen, klimaerwärmungspotenzial, klimaerwärmungspotential, klimaänderungspotenzial,
    klimaänderungspotential, klimawirkungspotenzial, klimawirkungspotential, klimapotenzial, klimapotential,
    klimaerwärmung, erderwärmung, globalen erwärmung, treibhauswirkung, treibhausgaswirkung, klimarelevanz,
    klimawirksamkeit, klimaeffekt, klimaeinfluss, klimalast, klimakennwert, klimakennzahl, klimawert, klimaveränderung,
    co2 kennzahl, co2 kenngröße, co2 last, co2 belastung, co2 abdruck, co2 koeffizient, co2 gesamtbilanz,
    co2 produktbilanz, co2e kennzahl, co2e kenngröße, co2e last, co2e belastung, co2e abdruck, co2e koeffizient,
    co2e gesamtbilanz, co2e produktbilanz, thg kennzahl, thg kenngröße, thg last, thg belastung, thg abdruck,
    thg koeffizient, thg gesamtbilanz, thg produktbilanz, emissionskoeffizient, emissionskennzahl, emissionskennwert,
    emissionsbilanz, treibhausgaskennzahl, treibhausgasbelastung, kohlenstoffbilanz, kohlendioxidbilanz,
    beitrag zum klimawandel, beitrag zum treibhauseffekt, beitrag zur erderwärmung, beitrag zur globalen erwärmung,
    auswirkung auf das klima, auswirkungen auf das klima, wirkung auf das klima, grau treibhausgas emissionen,
    grau thg emissionen, grau co2 emissionen, graue treibhausgas emissionen, graue thg emissionen, graue co2 emissionen,
    grauen treibhausgas emissionen, grauen thg emissionen, grauen co2 emissionen, thp, thg potenzial, thg potential,
    pcf kennzahl, klimaschutzkennzahl
  emissions: >-
    emissionen, treibhausgas*, thg, thge, klimagas, klimagase, ausstoß, kohlenstoffemissionen, intensität, freisetzung,
    emiss, emissionsmenge, treibhausgasmenge, klimarelevante emissionen, klimawirksame emissionen, klimagasen
  equivalent: äq, äqu, äqv, äquiv, äquivalent*, äquival, äquivalenz
  co2: kohlendioxid, kohlenstoffdioxid
  value: >-
    wert, werte, werten, wertes, ergebnis, ergebnisse, ergebnisses, resultat, resultate, antwort, antworten, angabe,
    angaben, eingabe, eintrag, zahl, zahlen, zahlenwert, betrag, höhe, daten, istwert, ist wert, ausprägung,
    rückmeldung, ihre antwort, ihre angabe, ihre angaben, ihre eingabe, lieferantenangabe, kennwert, kennwerte,
    endergebnis, endresultat, endwert, eingabefeld, antwortfeld, eintragung, auskunft, ihre auskunft,
    vom lieferanten auszufüllen, vom lieferanten einzutragen, vom lieferanten anzugeben, eingabewert, rechenwert
  total: >-
    gesamt, gesamte, gesamter, gesamtes, gesamten, ges, insgesamt, summe, gesamtsumme, endsumme, zusammen, aggregiert*,
    gesamtheit, totale, totaler, gesamthaft, summiert*, aufsummiert*, komplett, summe aller, endwert, endergebnis
  subtotal: zwischensumme*, teilsumme, teilsummen, zwischenergebnis, zwischentotal
  average: >-
    durchschnitt*, durchschnittlich*, mittelwert*, mittel, mittlere, mittlerer, mittleres, mittleren, gewichtet*,
    gemittelt*, ø, minimal, minimale, minimaler, maximal, maximale, maximaler, höchstwert
  fossil: >-
    nicht biogen*, fossile brennstoffe, fossile energieträger, fossiler brennstoffe, fossiler energieträger,
    fossilen brennstoffe, fossilen energieträger, foss
  biogenic: biogen*, biomasse, biog, biogenem, biologischen ursprungs
  uptake: >-
    aufnahme, aufgenommen*, entnahme, entnahmen, entzug, entzogen*, bindung, einbindung, gebunden*, speicherung,
    gespeichert*, sequestrierung, senke, senken, entfernung von co2, einlagerung, eingelagert*, fixierung, fixiert*,
    co2 entfernung, absorbiert*, senkenleistung, einspeicherung, aufnahmen, entzüge, bindungen, im holz gebundenes co2,
    im holz gespeichertes co2
  land_use_change: >-
    landnutzungsänderung*, landnutzungswandel, landnutzung, landnutzung und landnutzungsänderung*,
    flächennutzungsänderung*, änderung der landnutzung, änderungen der landnutzung, landumwandlung, flächenumwandlung,
    entwaldung, lnä, landnutzungsveränderung*, landnutzungswechsel, flächennutzungswandel, änderung der flächennutzung,
    änderung der bodennutzung, änderungen der flächennutzung, änderungen der bodennutzung, veränderung der landnutzung,
    veränderung der flächennutzung, veränderung der bodennutzung, veränderungen der landnutzung,
    veränderungen der flächennutzung, veränderungen der bodennutzung, bodennutzungsänderung*,
    landnutzung und landnutzungsveränderung*, abholzung, rodung, dlnä
  indirect: indirekt*
  carbon: kohlenstoff*
  content: gehalt, gehalts, enthalten, enthaltene, enthaltener, enthaltenes, enthaltenen, im produkt gespeichert*
  share: anteil, anteile, anteils, prozent, prozentual*, prozentsatz, quote, verhältnis, beitrag
  delivery: >-
    ausgangslogistik, ausgangstransport*, ausgangsfracht, auslieferung, lieferung, anlieferung, zustellung, versand,
    distributionslogistik, kundentransport, transport zum kunden, transport zu den kunden, transport an den kunden,
    transporte zum kunden, transporte zu den kunden, transporte an den kunden, transport zu ihnen,
    transport zur baustelle, nachgelagerte transport, nachgelagerte transporte, nachgelagerter transport,
    nachgelagerter transporte, auslieferungstransport*, warenversand, versandlogistik, lieferung zum kunden,
    fracht zum kunden, transport zum abnehmer, transport zum empfänger, transport zum kundenwerk, transport zu uns,
    transport zu unserem werk, transport zu ihrem werk
  stage: >-
    rohstoff, rohstoffe, rohstoffen, rohmaterial, rohmaterialien, materialien, vormaterial, vormaterialien, vorprodukt*,
    einsatzstoff*, zutaten, gewinnung, beschaffung, bereitstellung, versorgung, vorverarbeitung, vorkette, vorketten,
    vorgelagert*, nachgelagert*, kernprozess*, lieferkette, eingangslogistik, eingangstransport*, antransport,
    anlieferung, logistik, fracht, produktion, herstellung, fertigung, verarbeitung, prozess, prozesse, prozessen,
    betrieb, eigene, eigener, eigenen, mischen, mischung, compoundierung, synthese, raffination, montage, abfüllung,
    schmelze, bergbau, anbau, landwirtschaft, verpackung*, packmittel, energie, strom, elektrizität, wärme, dampf,
    brennstoff*, kraftstoff*, erdgas, hilfsstoff*, hilfs, betriebsstoff*, abfall, abfälle, abwasser, abfallbehandlung,
    lagerung, sonstige, sonstiges, andere, übrige, investitionsgüter, infrastruktur, landbewirtschaftung,
    landmanagement, direkte emissionen, verbrennung, methan, lachgas, distickstoffmonoxid, nicht co2, gutschrift*,
    vor ort, transport zum werk, transport ins werk, transport zum hersteller, transport zur produktion,
    direkte thg emissionen, direkte co2 emissionen, direkte treibhausgas emissionen, direkten thg emissionen,
    direkten co2 emissionen, direkten treibhausgas emissionen, direkten emissionen, indirekte thg emissionen,
    indirekte co2 emissionen, indirekte treibhausgas emissionen, indirekte emissionen, indirekten thg emissionen,
    indirekten co2 emissionen, indirekten treibhausgas emissionen, indirekten emissionen, direktemissionen,
    direkter ausstoß, direkter co2 ausstoß, färberei, färben, gießen, gießerei, schmelzen, walzen, schmieden, spinnerei,
    spinnen, weberei, weben, veredelung, veredlung, trocknung, trocknen, brennen, mahlen, mahlung, beschichtung,
    lackierung, galvanik, härten, extrusion, spritzguss, spritzgießen, polymerisation, elektrolyse, destillation,
    fermentation, kalzinierung, entsäuerung, aufbereitung, bearbeitung, behandlung, umformung, zerspanung, kühlung,
    reinigung, konfektionierung, bedruckung, erzeugung, ernte, düngung, tierhaltung, bewirtschaftung, energieeinsatz,
    materialeinsatz, rohstoffeinsatz, stromeinsatz, fremdstrom, strombezug, fernwärme, druckluft, heizöl, diesel,
    treibstoff*, kältemittel, lösemittel, lösungsmittel, additive, zusatzstoffe, innerbetrieblich*, werksintern*,
    vorleistung*, ausschuss, verschnitt, flüchtige emissionen, diffuse emissionen, vorstufe, vorstufen, vortransport,
    beschaffungslogistik, rohstofftransport*, eigenfertigung, fremdfertigung, ausgangsstoff*, ausgangsmaterial*,
    zukaufteile, rohwaren, zugekaufte waren, zugekaufte materialien, zugekaufte güter, zugekaufte rohstoffe,
    eingekaufte waren, eingekaufte materialien, eingekaufte güter, eingekaufte rohstoffe, rohstoff gewinnung,
    rohstoff bereitstellung, rohstoff herstellung, rohstoff versorgung, vorgelagerte emissionen, vorgelagerte prozesse,
    vorgelagerte lieferkette, vorgelagerte wertschöpfungskette, rohstoffabbau
  later_stage: >-
    nutzung, nutzungsphase, gebrauch, gebrauchsphase, lebensende, entsorgung, beseitigung, deponie, deponierung,
    verwertung, wiederverwendung, einbau, errichtung, instandhaltung, rückbau, abriss, modul d, recyclingpotenzial,
    recyclingpotential, mit optionen, außerhalb der systemgrenze*, lebenszyklusende, nachnutzung, demontage, reparatur,
    wartung, entsorgungsphase, errichtungsphase
  cradle: wiege, rohstoff bis, rohstoffen bis, rohstoff gewinnung bis, rohstoffabbau bis, gewinnung der rohstoffe bis
  gate: >-
    tor, werkstor, werktor, fabriktor, hoftor, werksausgang, werksgrenze, werkstore, werkstors, werksausfahrt,
    fabrikausgang, fabrikstor, warenausgang, verladerampe, ausgangstor, werkseingang bis, wareneingang bis,
    eingangstor bis
  grave: bahre, grab, entsorgung, lebensende

  supplier: >-
    lieferant, lieferanten, lieferantin, zulieferer*, lieferfirma, anbieter, verkäufer, kreditor, kreditoren, lief,
    lieferer, lieferers, zulieferbetrieb*, zulieferfirma, zulieferunternehmen, lieferbetrieb, auftragnehmer*,
    geschäftspartner, vertragspartner, handelspartner, lieferpartner, bezugsquelle, händler, kreditors, anbieters,
    lieferunternehmen
  manufacturer: >-
    hersteller*, produzent, produzenten, erzeuger, unternehmen, unternehmens, firma, firmen, firmierung, gesellschaft,
    dateneigentümer, deklarationsinhaber, inhaber der deklaration, hergestellt von, produziert von, eingereicht von,
    ausgestellt von, geliefert von, inverkehrbringer, firmenwortlaut, unternehmung, fa, herst, erzeugers,
    datenlieferant, epd inhaber, name des betriebs, name des betriebes, betriebsname, zertifikatsinhaber*
  customer: >-
    kunde, kunden, kundin, käufer, käufers, abnehmer, abnehmers, auftraggeber, besteller, empfänger, erstellt für,
    angefordert von, z hd, zu händen
  product: >-
    produkt, produkte, produkten, produkts, produktes, artikel, artikels, erzeugnis, erzeugnisse, erzeugnisses, ware,
    materials, rohstoff, rohstoffs, werkstoff, stoff, substanz, chemikalie, sorte, güte, bauteil, teil, teile,
    komponente, modell, marke, variante, deklariertes produkt, deklariertes produkts, deklarierten produkt,
    deklarierten produkts, produktsystem, legierung, garn, garne, compound, gussteil, gussstück, schmiedeteil,
    stanzteil, drehteil, frästeil, spritzgussteil, formteil, kaufteil, zukaufteil, einzelteil, baugruppe, bauteile,
    bauteils, teils, liefergegenstand, lieferartikel, verkaufsartikel, verkaufsprodukt, handelsware, endprodukt*,
    enderzeugnis, halbzeug, baustoff, bauprodukt*, futtermittel, lebensmittel, düngemittel, gewebe, gewirk, gestrick,
    vliesstoff, rezeptur, granulat, präparat, zubereitung, sorten, werkstoffs, stoffes, gerät, geräts, fabrikat,
    stahlsorte, papiersorte, kartonsorte, betonsorte, zementsorte, glassorte, holzsorte, mehlsorte, asphaltsorte,
    kunststoffsorte, ölsorte, stahlgüte, blechgüte, betongüte, garnqualität, papierqualität, kartonqualität,
    stahlqualität, gewebequalität, folienqualität, wellpappenqualität, folientyp, harztyp, polymertyp, garntyp,
    kabeltyp, fasertyp, kunststofftyp, glastyp, zementtyp, granulattyp, reifentyp, holzart, aluminiumlegierung,
    gusslegierung, gummimischung, materialart, materialtyp, materialname, materialtext, materialbez, materialgüte
  name: >-
    bezeichnung*, bez, benennung, titel, handelsname*, handelsbezeichnung, markenname, verkaufsbezeichnung,
    verkaufsname, verkehrsbezeichnung, typenbezeichnung, typbezeichnung, bezeichn, bezeich, klarname, klartext
  description: >-
    beschreibung, kurzbeschreibung, kurztext, langtext, beschr, qualität, bestelltext, positionstext, maktx, txt
  id: >-
    nummer, nummern, kennung, kennnummer, identifikation, identifikator, ident, identnummer, kürzel, schlüssel,
    referenz, sachnummer, sach nr, sachnr, katalognummer, katalog nr, kennzeichen, identnr, identifizierung, kode,
    kennziffer, typennummer
  facility: >-
    werk, werke, werks, werkes, standort, standorte, standorts, standortes, anlage, fabrik, betrieb, betriebsstätte,
    raffinerie, ort, produktionsstandort, produktionsstätte, produktionsort, produktionswerk, herstellort, herstellwerk,
    herstellungsort, herstellungswerk, fertigungsstandort, fertigungsstätte, fertigungsort, lieferwerk,
    ort der herstellung, hütte, mühle, walzwerk, stahlwerk, zementwerk, papierfabrik, niederlassung
  country: >-
    land, landes, staat, herkunftsland, ursprungsland, herstellungsland, herstellland, produktionsland, herkunft,
    ursprung, ländercode, länderkennzeichen, geografie, geographie, hergestellt in, produziert in,
    geografischer geltungsbereich, geografischer bezug, geographischer geltungsbereich, geographischer bezug
  delivered_to: >-
    geliefert an, lieferung an, lieferort, anlieferort, lieferadresse, lieferanschrift, bestimmungsort, zielort,
    empfangswerk, empfängerwerk, warenempfänger, abladestelle, kundenwerk, kundenstandort, belieferter standort,
    belieferter werk, beliefertes standort, beliefertes werk

  declared_unit: >-
    deklarierte* einheit, dekl einheit, deklarationseinheit, deklarierte* menge, bezugseinheit, bezugsgröße,
    bezugsmenge, bezugsbasis, referenzeinheit, referenzmenge, referenzgröße, referenzfluss, basiseinheit, basismenge,
    basismengeneinheit, analyseeinheit, berichtseinheit, produkteinheit, berechnungsbasis, bilanzierungseinheit,
    bilanzeinheit, betrachtungseinheit, bez einheit, bez menge, bez größe, bezugsmaß, bezugseinh, deklarierte* einh,
    bezugsgewicht, bezugsmasse, referenzmasse, mengenbezug, mengenbasis, berechnungseinheit, bewertungseinheit,
    deklarationsmenge, bezugsmengeneinheit, ref einheit, ref menge, bezugseinheit des pcf, bezugseinheit pcf,
    bezugsgröße des pcf, bezugsgröße pcf, deklarierte einheit des pcf, deklarierte einheit pcf, pcf bezugseinheit, pcf
    bezugsgröße, für welche menge gilt der pcf, für welche menge gilt der wert, für welche menge gilt der co2
    fußabdruck, basismengeneinheit, basis me
  functional_unit: funktionelle* einheit, funktionale* einheit, funktionseinheit, fe
  basis: bezug, bezogen auf, bezieht sich, beziehen sich, worauf, gilt für, gelten für, pro, je, grundlage,
    berechnungsgrundlage, normiert auf
  unit: >-
    einheit, einheiten, einh, maßeinheit, mengeneinheit, basismengeneinheit, me, meh, bme, meins, mengeneinh, maßeinh,
    basis me, lager me, lagereinheit, lagermengeneinheit, mengen einheit, maß einheit, einheitenzeichen
  amount: menge, mengen, anzahl, stückzahl, volumen
  mass: >-
    masse, gewicht, gewichts, gew, nettogewicht, stückgewicht, eigengewicht, flächengewicht, grammatur, massebezug,
    umrechnungsfaktor zu 1 kg, einzelgewicht, einzelmasse, wiegt, flächenbezogene masse, längenbezogene masse,
    flächenmasse, eigenmasse, einheitsgewicht, stückmasse, gewichtsangabe*
  density: >-
    dichte, rohdichte, schüttdichte, raumgewicht, spezifisches gewicht, schüttgewicht, litergewicht, spez gewicht,
    spezif gewicht, spezifische masse, volumengewicht, reindichte, wichte, dichte bei 15 °c, dichte bei 20 °c,
    dichte bei 23 °c, dichte bei 25 °c
  container: >-
    fass, fässer, sack, säcke, beutel, tüte, gebinde, palette, paletten, eimer, hobbock, dose, dosen, kanister,
    flasche, flaschen, karton, kartons, kiste, kisten, schachtel, rolle, rollen, spule, trommel, platte, bogen,
    packung, packungen, paket, pakete, verpackungseinheit, ve, vpe, behälter, charge, chargen, los, lkw, ladung,
    tankwagen, tankzug, kesselwagen, sendung, ballen, bund, paar, satz, dutzend, kartusche, bestellung, lieferung,
    oktabin, oktabins, gitterbox, kübel, tube, tuben, becher, tiegel, ampulle, ampullen, stange, tafel, ries, silozug,
    waggon, kanne, kasten, steige, tray, klt, großgebinde, kleingebinde, verkaufseinheit, packstück, kolli, säcken,
    fässern, gebindes, kone, wickel, garnitur, verkaufseinheit
  portion: >-
    trocken, trockene, trockener, trockenmasse, trockensubstanz, trockengewicht, tm, ts, atro, lutro, wirkstoff,
    wirkstoffe, wirksubstanz, aktivsubstanz, aktivgehalt, feststoff, feststoffe, festkörper, wasserfrei*, reinsubstanz,
    reinstoff, metallinhalt, stickstoff, eiweiß, trockengehalt, trockenstoff, trockenanteil, trockenbasis, trockenem,
    trockenen, trockenfilm, aktivmaterial, aktivstoff, aktivanteil, wirkstoffs, wirkstoffgehalt, wirkstoffanteil,
    feststoffgehalt, feststoffanteil, festkörpergehalt, festharz, reinnährstoff, nährstoff, reinmetall, metallgehalt,
    reinalkohol, reiner alkohol, reinen alkohol, ofentrocken, darrtrocken, otro, waschaktive substanz, rohprotein,
    abtropfgewicht, fettfrei

  period: >-
    zeitraum, zeitraums, zeitraumes, zeitspanne, zeitrahmen, bezugszeitraum, berichtszeitraum, referenzzeitraum,
    bilanzzeitraum, betrachtungszeitraum, erhebungszeitraum, erfassungszeitraum, datenerhebung, datenerfassung,
    zeitbezug, zeitliche bezug, zeitliche geltungsbereich, zeitliche abdeckung, zeitlicher bezug, zeitlicher
    geltungsbereich, zeitlicher abdeckung, perioden, abrechnungszeitraum, abrechnungsperiode, bilanzperiode,
    messzeitraum, zeitfenster, zeitabschnitt, zeitl bezug, zeitraum beziehen sich, zeitraum bezieht sich, datenbasis,
    stand der daten, datenstand
  year: >-
    jahr, jahre, jahres, bezugsjahr, berichtsjahr, referenzjahr, bilanzjahr, basisjahr, datenjahr, erhebungsjahr,
    kalenderjahr, gesamtjahr, jahr beziehen sich, jahr bezieht sich, ber jahr, kj, abrechnungsjahr, jahrgang
  fiscal_year: geschäftsjahr*, wirtschaftsjahr*, finanzjahr, fiskaljahr, gj, wj
  year_ending: jahr endend am, geschäftsjahr zum, geschäftsjahr endend am, 12 monate bis, zwölf monate bis
  quarter: quartal, quartals, vierteljahr
  half_year: halbjahr, halbjahres, hj, jahreshälfte, halbj, semester
  first: erste, erster, erstes, ersten
  second: zweite, zweiter, zweites, zweiten
  third: dritte, dritter, drittes, dritten
  fourth: vierte, vierter, viertes, vierten
  start: von, vom, ab, seit, beginn, anfang, zwischen, erster tag
  end: bis, ende, endet, bis einschließlich, letzter tag
  date: datum, tag, stand, stichtag, zeitpunkt
  calculated: berechnung, berechnet, ermittlung, ermittelt, bilanzierung, kalkulation, studie

  boundary: >-
    systemgrenze*, bilanzgrenze*, betrachtungsgrenze*, grenze, grenzen, bilanzraum, bilanzrahmen, untersuchungsrahmen,
    betrachtungsrahmen, systemabgrenzung, abgrenzung, bilanzierungsrahmen, bilanzierungsgrenze*, bilanzhülle,
    bilanzumfang, bilanzierungsumfang, betrachtungsumfang, systemumfang, bilanzkreis, betrachtungsraum
  scope: >-
    umfang, geltungsbereich, abdeckung, lebenszyklus, lebensweg, lebenszyklusphasen, phasen, deklarierte module,
    betrachtete module, betrachtete phasen, welche lebenszyklusphasen, welche lebenswegphasen,
    welche lebenszyklusabschnitte, abgedeckte lebenszyklusphasen, abgedeckte lebenswegphasen,
    abgedeckte lebenszyklusabschnitte, berücksichtigte lebenszyklusphasen, berücksichtigte lebenswegphasen,
    berücksichtigte lebenszyklusabschnitte, einbezogene lebenszyklusphasen, einbezogene lebenswegphasen,
    einbezogene lebenszyklusabschnitte, enthaltene lebenszyklusphasen, enthaltene lebenswegphasen,
    enthaltene lebenszyklusabschnitte, betrachtete lebenszyklusphasen, betrachtete lebenswegphasen,
    betrachtete lebenszyklusabschnitte, lebenszyklusphasen sind berücksichtigt, lebenszyklusphasen sind enthalten,
    lebenszyklusphasen sind einbezogen, lebenszyklusphasen wurden berücksichtigt, lebenszyklusphasen wurden enthalten,
    lebenszyklusphasen wurden einbezogen, lebenszyklusphasen werden berücksichtigt, lebenszyklusphasen werden enthalten,
    lebenszyklusphasen werden einbezogen, welche lebenszyklusphasen sind berücksichtigt,
    welche lebenszyklusphasen sind enthalten, welche lebenszyklusphasen sind einbezogen,
    welche lebenszyklusphasen wurden berücksichtigt, welche lebenszyklusphasen wurden enthalten,
    welche lebenszyklusphasen wurden einbezogen, welche lebenszyklusphasen werden berücksichtigt,
    welche lebenszyklusphasen werden enthalten, welche lebenszyklusphasen werden einbezogen, lebenswegphasen,
    lebenszyklusabschnitte
  standards: normen, richtlinie*, leitlinie, leitlinien, leitfaden, regelwerk, regelwerke, rahmenwerk,
    sektorübergreifende standards
  method: methodik, verfahren, ansatz, vorgehen, vorgehensweise, regel, regeln, schlüssel, berechnungsgrundlage
  allocation: allokation*, alloziert, allokiert, zuordnung, zuteilung, aufteilung, verteilungsschlüssel
  gwp: ipcc bericht, sachstandsbericht*, gwp faktoren, gwp quelle, gwp satz, charakterisierungsfaktor*,
    wirkungsabschätzungsmethode, methode der wirkungsabschätzung
  pcr: produktkategorieregel, produktkategorieregeln, produktkategorienregel, produktkategorienregeln,
    produktkategorie regeln, pkr, sektorspezifische regeln, branchenspezifische regeln, branchenregeln
  reviewed: >-
    geprüft*, überprüft*, prüfung, überprüfung, verifiziert*, verifizierung, verifikation, validiert*, validierung,
    auditiert*, zertifiziert*, zertifizierung, testiert, kritische prüfung, extern, externe, externer, externen,
    unabhängig*, durch dritte, von dritten, dritte seite, dritter seite, drittpartei, drittprüfung
  recycled: rezyklat, rezyklate, recyklat, recyklate, recyclat, recycelt*, rezykliert*, recyclingmaterial,
    recyclinganteil, recyclinggehalt, sekundärmaterial, sekundärrohstoff, sekundärrohstoffe, schrott
  primary_data: primärdaten, primäre daten, primärer daten
  secondary_sources: >-
    sekundärdaten, sekundärdatenquelle*, hintergrunddaten, hintergrunddatenbank, datenbank, datenbanken,
    sekundäre emissionsfaktoren, sekundärer emissionsfaktoren, sekundären emissionsfaktoren,
    quelle der emissionsfaktoren, quellen der emissionsfaktoren, emissionsfaktorquelle*
  offsets: >-
    kompensation*, kompensiert*, ausgleich, ausgleichsmaßnahmen, co2 zertifikate*, emissionsgutschriften,
    klimaschutzzertifikate*, ausgeglichen, kompensiert
  remaining_emissions: verbleibend*, restemissionen, restlich*
  compensation_evidence: kompensationsnachweis, kompensationszertifikat, stilllegungsnachweis, nachweis der kompensation
  pcf_aircraft: luftfracht, luftverkehr, luftfahrt, lufttransport, flugverkehr, flugzeug, flugzeuge
  pcf_iluc: ilnä
  pcf_excluding_uptake: gwp thg
  cpc_code: cpc nummer, zentrale gütersystematik
  boundary_note: beschreibung der systemgrenze*, einbezogene prozesse, berücksichtigte prozesse, enthaltene prozesse,
    betrachtete prozesse
  cutoff_emissions: ausgenommene* emissionen, ausgeschlossene* emissionen, vernachlässigte* emissionen,
    abgeschnittene* emissionen, abschneideanteil
  mass_balanced: massenbilanz, massenbilanziert*, massenbilanzierung, massebilanz
  waste_incineration: abfallverbrennung, müllverbrennung, allokation abfallverbrennung
  dq_technological: technologische repräsentativität, technische repräsentativität, dqr technologie,
    datenqualität technologie
  dq_geographical: geografische repräsentativität, geographische repräsentativität, räumliche repräsentativität,
    dqr geografie, dqr geographie, datenqualität geografie, datenqualität geographie
  dq_temporal: zeitliche repräsentativität, zeitbezogene repräsentativität, dqr zeit, datenqualität zeit
  dq_completeness: dqr vollständigkeit, datenqualität vollständigkeit
  dq_reliability: dqr zuverlässigkeit, datenqualität zuverlässigkeit
  comments: >-
    kommentar, kommentare, bemerkung, bemerkungen, anmerkung, anmerkungen, anm, bem, hinweis, hinweise, notiz, notizen,
    fußnote, fußnoten, weitere informationen, weitere angaben, zusätzliche informationen, zusätzliche angaben,
    zusatzinformation*, vermerk, vermerke, ergänzung, ergänzungen, sonstige bemerkungen, sonstige anmerkungen,
    sonstige hinweise, sonstige kommentare, weitere bemerkungen, weitere anmerkungen, weitere hinweise,
    weitere kommentare, zusätzliche bemerkungen, zusätzliche anmerkungen, zusätzliche hinweise, zusätzliche kommentare,
    sonstige angaben, zusatzinfo, erläuterungen, besonderheiten

  label: >-
    indikator, indikatoren, kernindikator*, umweltindikator, frage, fragen, feld, felder, datenfeld, datenpunkt,
    merkmal, merkmale, eigenschaft*, attribut, kategorie, wirkungskategorie*, kennzahl, kennzahlen, kenngröße, thema,
    kriterium, aspekt, emissionsart, emissionskategorie, emissionsquelle, komponente, bestandteil, bezeichnung,
    beschreibung, angabe, anforderung, aufschlüsselung, posten, punkt, quelle, beitrag, fragestellung, abfrage,
    messgröße, umweltwirkung*, umweltauswirkung*, wirkungsindikator*, sachverhalt, rubrik, fragetext, abfragepunkt,
    umweltkennzahl*, geforderte angabe, geforderte angaben, geforderte information, benötigte angabe, benötigte angaben,
    benötigte information, gewünschte angabe, gewünschte angaben, gewünschte information
  stage_label: >-
    modul, stufe, stufen, stadium, lebenszyklusphase, lebenszyklusphasen, lebenszyklusabschnitt, lebenszyklusmodul,
    lebenswegphase, lebenswegabschnitt, schritt, prozessschritt, prozessstufe, lebenszyklusstadium, lebenszyklusstufe,
    lebenszyklusschritt, lebenswegmodul, wertschöpfungsstufe, wertschöpfungsschritt, lebensphase, prozessabschnitt,
    prozessphase, produktionsschritt, produktionsstufe, fertigungsschritt, verfahrensschritt, informationsmodul,
    lebenswegphasen, lebenszyklusabschnitte
  numbering: lfd nr, lfd, laufende nummer, laufende nr, zeile, ziffer, abschnitt
  example: beispiel, beispiele, beispielhaft*, bsp, z b, zb, zum beispiel, muster, beispielzeile, musterzeile
  guidance: >-
    hilfe, ausfüllhilfe, ausfüllhinweis*, hinweis, hinweise, anleitung, anweisung, anweisungen, erläuterung*, erklärung,
    beschreibung, datentyp, pflicht, pflichtfeld, pflichtangabe, erforderlich, freiwillig, zulässige werte,
    erlaubte werte, mögliche werte, freitext, zahl, dezimalzahl, auswahl, auswahlliste, auswählen, wählen, eintragen,
    eingeben, ausfüllen, bitte, jjjj, nicht überschreiben, datum
  correction: >-
    korrektur*, korrigiert*, berichtigung, berichtigt*, richtig ist, richtige wert, korrekte wert, muss heißen, muss
    lauten, tippfehler, zahlendreher, schreibfehler, rechenfehler, übertragungsfehler, druckfehler, kommafehler,
    richtigstellung, irrtümlich*, versehentlich*, fälschlich*, richtig wäre, korrekt ist, richtiger wert, korrekter
    wert, muss es heißen, richtig lautet, revidiert*, neuer wert, ändern sie auf
  not_actual: >-
    ziel, zielwert*, prognose, plan, planwert*, soll, sollwert*, zurückgezogen, veraltet, ungültig, ziele, zielsetzung,
    zielvorgabe, vorgabe, planung, geplant, prognostiziert, prognosewert, hochrechnung, vorschau, szenario, überholt,
    ersetzt, storniert, widerrufen, vergleichswert, nicht mehr gültig, zielwerte, planwerte
  raw_materials: >-
    rohstoff*, vorprodukt*, vorkette*, vormaterial*, rohstoffe, rohstoffen, rohmaterial, rohmaterialien, vormaterial,
    vormaterialien, vorkette, vorketten, einsatzstoff*, ausgangsstoff*, ausgangsmaterial*, zukaufteile, rohwaren,
    zugekaufte waren, zugekaufte materialien, zugekaufte güter, zugekaufte rohstoffe, eingekaufte waren,
    eingekaufte materialien, eingekaufte güter, eingekaufte rohstoffe, rohstoff gewinnung, rohstoff bereitstellung,
    rohstoff herstellung, rohstoff versorgung, vorgelagerte emissionen, vorgelagerte prozesse, vorgelagerte lieferkette,
    vorgelagerte wertschöpfungskette, rohstoffabbau
  net_mass: >-
    nettogewicht, nettomasse, füllgewicht, nettoinhalt, füllmenge, reingewicht, abfüllgewicht, netto gewicht, netto
    masse, netto gew, netto inhalt, netto füllmenge, gewicht netto, masse netto, inhalt netto, nettofüllmenge,
    nennfüllmenge, inhaltsmenge, füllmasse, ntgew, gewicht ohne verpackung, masse ohne verpackung, inhalt
  on_top: >-
    zusätzlich*, zuzüglich, zzgl, hinzuzurechnen, obendrauf, hinzuzufügen, zu addieren, aufzuschlagen, kommt hinzu,
    kommen hinzu, noch hinzuzurechnen, nicht in der summe enthalten
  pcf_fossil: gwp f
  pcf_biogenic: gwp b
  product_id: >-
    matnr, artnr, materialnr, artikelnr, produktnr, teilenr, teilnr, erzeugnisnr, bestellnummer des artikels,
    materialcode, materialid, artikelnr lieferant, artikelnr hersteller, artikelnr des lieferanten,
    artikelnr des herstellers, artikelnr beim lieferanten, materialnr lieferant, materialnr hersteller,
    materialnr des lieferanten, materialnr des herstellers, materialnr beim lieferanten, artnr lieferant,
    artnr hersteller, artnr des lieferanten, artnr des herstellers, artnr beim lieferanten, teilenr lieferant,
    teilenr hersteller, teilenr des lieferanten, teilenr des herstellers, teilenr beim lieferanten, produktnr lieferant,
    produktnr hersteller, produktnr des lieferanten, produktnr des herstellers, produktnr beim lieferanten,
    materialcode lieferant, materialcode hersteller, materialcode des lieferanten, materialcode des herstellers,
    materialcode beim lieferanten, sachnummer lieferant, sachnummer hersteller, sachnummer des lieferanten,
    sachnummer des herstellers, sachnummer beim lieferanten, sach nr lieferant, sach nr hersteller,
    sach nr des lieferanten, sach nr des herstellers, sach nr beim lieferanten, lieferanten artikelnr,
    lieferanten materialnr, lieferanten artnr, lieferanten teilenr, lieferanten produktnr, lieferanten materialcode,
    lieferanten sachnummer, lieferanten sach nr, hersteller artikelnr, hersteller materialnr, hersteller artnr,
    hersteller teilenr, hersteller produktnr, hersteller materialcode, hersteller sachnummer, hersteller sach nr,
    lief artikelnr, lief materialnr, lief artnr, lief teilenr, lief produktnr, lief materialcode, lief sachnummer,
    lief sach nr
  supplier_id: lifnr, lieferantennr, kreditorennr, kreditornr, liefnr
  deducted: >-
    abgezogen*, abzüglich, abzgl, nach abzug, verrechnet*, gegengerechnet*, saldiert*, subtrahiert*, gutgeschrieben*,
    vermindert um, gemindert um, bereinigt um, nach stilllegung, nach kompensation
  swapped: >-
    vertauscht, verwechselt, verrutscht
  row: >-
    zeilen, spalten
  current: >-
    aktuell*, derzeit*, heute, zurzeit, momentan*, istwert, ist wert
  surcharge: >-
    zuschlag, zuschläge, aufschlag, aufschläge, hinzuaddieren, zu addieren, addieren, zzgl, zuzüglich, mehraufwand,
    aufpreis, mehremission*
  avoided: >-
    vermieden*, vermeiden, einsparung*, eingespart*, sparen, ersparnis
  own_operations: >-
    strom, gas, erdgas, stromverbrauch, gasverbrauch, brennstoff*
  upstream: >-
    vorkette*
  made_of: >-
    werkstoff*, legierung*, stahlsorte*, stahlgüte, chemische bezeichnung
  packaging: >-
    verpackung*
  size: >-
    größe
  bought_in: >-
    zugekauft*, eingekauft*, zugekauft*, eingekauft*
  counted_as: >-
    gerechnet als, berechnet als, ausgedrückt als
  group: >-
    produkte, erzeugnisse, sorten
  placeholder: >-
    platzhalter*, dummy*
  factor: >-
    faktor
  gross: >-
    brutto*
  author: >-
    erstellt von, erstellt durch, ausgefüllt von, ausgestellt für, absender, ersteller, antragsteller, auftraggeber, im
    auftrag von
  adviser: >-
    beratung, unternehmensberatung, zertifizierung*, ingenieurbüro, tüv
  not_ours: >-
    wettbewerb*, mitbewerb*, konkurren*, andere hersteller, anderer hersteller, branchendurchschnitt,
    marktdurchschnitt, branchenmittel*, literaturwert*, vergleichswerte, wettbewerbsprodukt*, konkurrenzprodukt*, zum
    vergleich, zur orientierung, literatur, branchenwert*
  inputs: >-
    zugekaufte rohstoffe, eingekaufte rohstoffe, eingesetzte rohstoffe, unsere rohstoffe, einsatzstoffe, verwendete
    emissionsfaktoren, stückliste, emissionsfaktoren
  after_the_cradle: >-
    ab wareneingang, ab anlieferung, ab eingang, beginnt mit der anlieferung, beginnt am wareneingang, vom kunden
    beigestellt, kundenseitig beigestellt
  data: >-
    daten, produktion, produktionsdaten, betriebsdaten, datenbasis, studie
  tare: >-
    tara, leergewicht, eigengewicht
  product_line: >-
    serie, baureihe, kollektion, sortiment
  apart: >-
    separat, getrennt, gesondert, informativ, nachrichtlich
  filling: >-
    füllgewicht, füllmenge
  material: >-
    werkstoff, stoff
  vehicle: >-
    transport*, lkw, tankwagen, bahn, fracht*, spedition
  price: >-
    preis*, angebot
  piece_mass: >-
    stückgewicht, einzelgewicht, teilegewicht
  vessel: >-
    sack, fass, eimer, flasche, dose, kanister, gebinde
  pack_size: >-
    gebinde, gebindegröße, packungsgröße
  counted: >-
    angegeben, bilanziert, berechnet, erfasst
  salutation: >-
    sehr geehrte*, guten tag
  short_legal_form: >-
    kg
  empty: >-
    leer*
  delivered: >-
    frei haus, frei werk, angeliefert
  study: >-
    studie, bericht
  further: >-
    zusätzlich*, weitere, hinzu, zuzüglich
  these: >-
    es handelt sich, dies sind, diese tabelle, hierbei handelt es sich
  is: >-
    ist, sind, zeigen, zeigt
  as: >-
    als
  covers: >-
    umfassen, umfasst
  missing: >-
    fehlen, fehlt, liegen nicht vor, liegen noch nicht vor, keine daten, mit null, folgt, folgen noch
  where: >-
    wo, wenn, falls, sofern, verwendet, geschätzt
  own: >-
    eigen*, lohn*
  customers_own: >-
    beigestellt*, beistellung, kundenmaterial
  offset: >-
    kompensation
  credit: >-
    gutschrift*
  relative: >-
    differenz*, reduktion, minderung, index*, unterschied
  lower: >-
    unter, über, niedriger, höher, als, verglichen
  outdated: >-
    alt, alter, veraltet*
  add: >-
    addieren, zuzüglich
  as_sold: >-
    lieferform, wie geliefert, lieferzustand
  basis_word: >-
    basis
  contained: >-
    enthaltene*
  concentrate: >-
    konzentrat
  uncounted: >-
    nicht bilanziert, nicht erfasst, nicht berücksichtigt, nicht enthalten, nicht eingerechnet
  energy: >-
    energie*
  yours: >-
    ihr, ihrem, ihren, ihrer, ihre
  contains: >-
    enthalten, enthält
  freight: >-
    fracht
  delivered_word: >-
    geliefert
  expected: >-
    erwartet, voraussichtlich, geplant
  with: >-
    mit
  upon: >-
    auf
  green: >-
    öko*, grün*, erneuerbar*, wasserkraft
  revised: >-
    neu berechnet, neuberechnung, neuer wert, korrigiert*
  prepared_for: >-
    erstellt für
  afterlife: >-
    altöl*, lebensende
  pending: >-
    noch nicht berechnet, berechnung folgt
  certificate: >-
    zertifikat
  issued_to: >-
    ausgestellt für
  that: >-
    dieser, diese
  once: >-
    nach, ab, sobald
  trade_unit: >-
    verkaufseinheit
  reference_size: >-
    referenzdicke
  grade: >-
    sorte, güte
  comparison: >-
    vorjahr, vorjahre, vorjahres, vj, vorperiode, vorherig*, vorig*, bisher, bisherig*, früher*, zuvor, letztes jahr,
    letztes jahres, letzten jahr, letzten jahres, alt, alte, alter, altes, ersetzt, ausgangswert, basislinie, ziel,
    ziele, zielwert, soll, sollwert, prognose, plan, planwert, geplant*, erwartet*, branche, branchen,
    branchendurchschnitt, marktdurchschnitt, industrie, generisch*, konventionell*, herkömmlich*, wettbewerb,
    wettbewerber, vergleich, vergleichs, verglichen, gegenüber, ggü, änderung, veränderung, differenz, unterschied,
    abweichung, entwicklung, reduktion, reduzierung, minderung, senkung, einsparung*, ersparnis, eingespart*,
    vermieden*, vermeidung, verbesserung, unsicherheit, toleranz, untergrenze, obergrenze, spanne, bandbreite,
    grenzwert, schwellenwert, standardwert, richtwert, referenzwert, fossile referenz, szenario, neuware, neumaterial,
    virgin, primärware, primärmaterial, primäraluminium, primärkunststoff, primärstahl, primärroute, frischfaser,
    standardprodukt, standardware, standardvariante, vorgänger*, alternativ*, marktüblich*, branchenüblich*,
    branchenschnitt, marktmittel, literatur, datenbankwert, referenz pcf, pcf referenz, fossiles pendant, fossiles
    äquivalent, fossiles gegenstück, fossilen pendant, fossilen äquivalent, fossilen gegenstück, fossile variante,
    zielsetzung, zielvorgabe, zielpfad, vorgabe, hochrechnung, prognostiziert*, voraussichtlich*, angestrebt*,
    künftig*, zukünftig*, vorjahrs, vorvorjahr, vorquartal, verringerung, rückgang, anstieg, zunahme, ersparnisse,
    vorteil, schwankung, streuung, konkurrenz, überholt, handabdruck, vorteil*, ersetzt*
  turnover: >-
    jährlich*, jahresmenge, jahresemissionen, jahresbedarf, jahresproduktion, pro jahr, monatlich*, geliefert*,
    liefermenge, liefervolumen, verkauft*, verkauf, absatz, bestellt*, bestellung, bestellmenge, abnahmemenge,
    eingekauft*, einkauf, produziert*, produktionsmenge, produktionsvolumen, hergestellte menge, ausbringung, sendung,
    charge, absolut, absolute, absoluter, absoluten, unternehmensweit*, konzern, rechnung, vertrag, auftrag,
    gelieferte menge, gelieferte mengen, gelieferte stückzahl, gelieferten menge, gelieferten mengen,
    gelieferten stückzahl, eingekaufte menge, eingekaufte mengen, eingekaufte stückzahl, eingekauften menge,
    eingekauften mengen, eingekauften stückzahl, bezogene menge, bezogene mengen, bezogene stückzahl, bezogenen menge,
    bezogenen mengen, bezogenen stückzahl, abgenommene menge, abgenommene mengen, abgenommene stückzahl, jahresausstoß,
    jahresabsatz, jahresvolumen, jahrestonnage, jahresverbrauch, bezugsvolumen, einkaufsmenge, auftragsmenge, losgröße,
    konzerns, unternehmensemissionen, standortemissionen, emissionen des unternehmens, fußabdruck des unternehmens,
    unternehmensfußabdruck, ccf, lieferschein
  impact: >-
    versauerung, eutrophierung, überdüngung, ozon, ozonabbau, ozonbildung, ozonschicht, abbau, abiotisch*, verknappung,
    ressource, ressourcen, toxizität, humantoxizität, ökotoxizität, feinstaub, ionisierend*, strahlung, photochemisch*,
    sommersmog, wasser, süßwasser, salzwasser, terrestrisch*, primärenergie, energiebedarf, energieaufwand, kea,
    verbrauch, flächenbedarf, flächenverbrauch, bodenqualität, biodiversität, erneuerbar*, wasserfußabdruck,
    ökologischer fußabdruck, umweltbelastungspunkte, ubp, fckw, ethen, abscheidung, technologisch*,
    versauerungspotenzial, versauerungspotential, eutrophierungspotenzial, eutrophierungspotential, abbaupotenzial,
    abbaupotential, bildungspotenzial, bildungspotential, staub, staubemission*, formaldehyd, schall, lärm, geruch,
    schadstoff*, lösemittelemission*, lösungsmittelemission*, stickoxid*, schwefeldioxid, ammoniak emissionen,
    schwermetall*, gefährlicher abfall, gefährlicher abfälle, gefährliche abfall, gefährliche abfälle,
    radioaktiver abfall, radioaktiver abfälle, radioaktive abfall, radioaktive abfälle, ungefährlich*, radioaktiv*,
    sekundärbrennstoff*, exportiert*, wassernutzung, wasserentnahme, wasserknappheit, wasserentzug, meerwasser,
    frischwasser, troposphärisch*, stratosphärisch*, photooxidantien, kanzerogen*, krebserregend*, graue energie,
    rohstoffaufwand, naturraum, umweltfußabdruck, fossile ressourcen
  other: >-
    preis, preise, kosten, umsatz, ausgaben, währung, mwst, ust, steuer, rabatt, skonto, zuschlag, lieferzeit,
    lieferbedingungen, zahlungsbedingungen, mindestmenge, kontakt, ansprechpartner*, ansprechperson, telefon, mobil,
    handy, durchwahl, adresse, anschrift, straße, stadt, plz, postleitzahl, webseite, verantwortlich*, zuständig*,
    bearbeiter*, sachbearbeiter, einkäufer, autor, ersteller, erstellt von, ausgefüllt von, unterschrift, stempel,
    funktion, abteilung, rückfragen, eg nummer, zoll, zolltarif, warennummer, kn code, familie, gruppe, warengruppe,
    klasse, kategorie, klassifizierung, sparte, anwendung, einsatzgebiet, aggregatzustand, farbe, viskosität, reinheit,
    konzentration, dicke, stärke, breite, länge, durchmesser, größe, abmessung, abmessungen, kapazität, gebindegröße,
    verpackungsart, verpackungsgröße, verpackungsgewicht, bruttogewicht, tara, haltbarkeit, bestand, fassung, gültig,
    gültigkeit, ablauf, ausgestellt, ausstellung, ausgabe, veröffentlicht, veröffentlichung, erstellt, erstellung,
    aktualisiert, aktualisierung, geändert, freigabe, seite, dokument, zertifikat, nachweis, entfernung, distanz,
    strecke, bundesland, mitarbeiter, vertraulich, prüfer, prüferin, prüfstelle, verifizierer, programmhalter,
    herausgeber, spezifikation, qualität, lebensdauer, nutzungsdauer, feuchte, feuchtigkeit, datenqualität, qualität
    der daten, qualität der angaben, flammpunkt, schmelzpunkt, siedepunkt, erweichungspunkt, stockpunkt, temperatur,
    lagertemperatur, festigkeit, zugfestigkeit, druckfestigkeit, streckgrenze, dehnung, bruchdehnung, härte,
    schmelzindex, mfi, ph, farbton, glanz, oberfläche, körnung, korngröße, feinheit, löslichkeit, leitfähigkeit,
    wärmeleitfähigkeit, heizwert, brennwert, molmasse, molekulargewicht, spannung, nennleistung, wandstärke,
    zusammensetzung, mindestabnahme, mindestbestellmenge, staffel, bestellnummer, bestell nr, zeichnung, prüfnummer,
    registriernummer, deklarationsnummer, handelsregister, steuernummer, iban, bic, bankverbindung, gefahrgut,
    gefahrstoff, wgk, sicherheitsdatenblatt, ökostrom, grünstrom, strommix, abgabe, gebühr, aufpreis, pfand, provision,
    emissionshandel, bruttomasse, brutto gewicht, gewicht brutto, leergewicht, versandgewicht, lagerort, lagerbestand,
    liefertermin, zahlungsziel, kostenstelle, disponent, vorname, nachname, anrede, geschäftsführer*, direktor,
    telefax, hausnummer, postfach, homepage, sprache, anhang, beleg, siegel, gütesiegel, mhd, garantie, gewährleistung,
    preiseinheit, garnnummer, qualitätsstufe, qualitätsmanagement, qualitätsniveau, qualitätssicherung, art der daten,
    datenart, datenbasis, maße (mm), maße (cm), maße in mm, maße in cm, maße mm, maße cm, außenmaße, innenmaße, whg,
    währ
  "yes": ja, j, wahr, geprüft, verifiziert, zertifiziert, auditiert, validiert, erfolgt, begrenzte sicherheit,
    hinreichende sicherheit
  "no": nein, falsch, keine, nicht, noch nicht, ungeprüft, nicht geprüft, nicht verifiziert, ausstehend, geplant,
    in prüfung, selbstauskunft, eigenerklärung, selbstdeklaration
  unknown: >-
    k a, ka, keine angabe, keine angaben, o a, n v, n b, n z, unbekannt, nicht bekannt, nicht verfügbar,
    nicht berechnet, nicht ermittelt, noch nicht bekannt, noch nicht verfügbar, noch nicht berechnet,
    noch nicht ermittelt, nicht vorhanden, nicht zutreffend, nicht anwendbar, nicht angegeben, nicht bewertet,
    nicht deklariert, nicht erhoben, liegt nicht vor, keine daten, entfällt, offen, folgt, wird nachgereicht, in arbeit,
    in klärung, auf anfrage, noch offen, nicht relevant, nicht gemessen, wird ermittelt, in berechnung, noch zu klären,
    n rel

choices:
  boundary:
    cradle-to-gate: a1 bis a3, ab werk, produktstadium, produktionsstadium, wiege bis rampe, wiege bis zur rampe
    cradle-to-customer: a1 bis a4, frei haus, wiege bis zur baustelle, wiege bis zum kundentor
    cradle-to-grave: >-
      a1 bis c4, gesamter lebenszyklus, gesamter lebensweg, gesamten lebenszyklus, gesamten lebensweg,
      vollständiger lebenszyklus, vollständiger lebensweg, ganzer lebenszyklus, ganzer lebensweg,
      kompletter lebenszyklus, kompletter lebensweg, kompletten lebenszyklus, kompletten lebensweg, ganzen lebenszyklus,
      ganzen lebensweg, vollständigen lebenszyklus, vollständigen lebensweg
  allocation:
    none: keine, keine allokation, ohne allokation, nicht erforderlich, nicht notwendig, nicht nötig,
      keine koppelprodukte, keine kuppelprodukte, keine nebenprodukte
    subdivision: unterteilung, prozessunterteilung, prozessaufteilung
    system-expansion: systemerweiterung, systemraumerweiterung, gutschriftenmethode, gutschriftverfahren
    mass: masse, massen, gewicht, massebezogen*, massenbezogen*, massebasiert*, massenbasiert*, gewichtsbezogen*
    energy: energie, energetisch*, energiegehalt, energieinhalt, heizwert, brennwert
    volume: volumen, volumetrisch*, volumenbezogen*
    exergy: exergie, exergetisch*
    physical: physikalisch*, physisch*
    economic: ökonomisch*, wirtschaftlich*, monetär*, preis, preise, marktpreis*, marktwert, umsatz, erlös, erlöse,
      wertbasiert*, wertmäßig*, nach wert
    pcr: produktkategorieregel, produktkategorieregeln, produktkategorienregel, produktkategorienregeln, pkr
  gwp:
    AR4: vierter sachstandsbericht, vierten sachstandsbericht, 4 sachstandsbericht
    AR5: fünfter sachstandsbericht, fünften sachstandsbericht, 5 sachstandsbericht
    AR6: sechster sachstandsbericht, sechsten sachstandsbericht, 6 sachstandsbericht

units:
  mg: milligramm
  g: gramm
  kg: kilogramm
  t: >-
    tonnen, metrische tonne, metrische tonnen, metrischen tonne, metrischen tonnen, to
  kt: kilotonnen
  l: litern
  m3: kubikmeter*
  m: metern, lfm, lfdm, laufmeter, laufender meter, laufenden meter
  m2: qm, quadratmeter*
  tkm: tonnenkilometer*
  kWh: kilowattstunde*
  MWh: megawattstunde*
  piece: stück, stk, stck, st, teil, teile
  year: jahr, jahre
  "%": prozent

months:
  - januar, jänner, jan, jän
  - februar, feber, feb, febr
  - märz, mär, mrz
  - april, apr
  - mai
  - juni, jun
  - juli, jul
  - august, aug
  - september, sep, sept
  - oktober, okt
  - november, nov
  - dezember, dez
