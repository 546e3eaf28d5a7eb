# German, as written in Germany, Austria and Switzerland. Short nouns have no *: it would swallow part of a compound.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: German
decimal_mark: comma

words:
  filler: >-
    der, die, das, des, dem, den, ein, eine, einer, eines, einem, einen, und, oder, bzw, sowie, als, im, ins, am, auf,
    aus, bei, beim, für, von, vom, zu, zum, zur, nach, mit, durch, über, unter, ist, sind, war, waren, wird, werden,
    wurde, wurden, worden, sein, hat, haben, gibt, liegt, liegen, es, sich, sie, wir, uns, ihnen, ihr, ihre, ihrer,
    ihres, ihrem, ihren, unser*, dies, diese, dieser, dieses, diesem, diesen, dessen, deren, welch*, wer, wo, wann, wie,
    hoch, groß, viel, viele, lautet, heißt, beträgt, handelt, um, bitte, geben, angeben, anzugeben, nennen, tragen,
    eintragen, eingeben, wählen, auswählen, angegeben*, genannt*, ausgewiesen*, ausgedrückt*, aufgeführt*, berichtet*,
    gemeldet*, verwendet*, genutzt*, benutzt*, angewandt*, angewendet*, betrachtet*, gewählt*, abgedeckt*, bewertet*,
    untersucht*, erfasst*, berechnet*, ermittelt*, bilanziert*, erfolgt, erfolgte, durchgeführt, zugrunde, gelegt*,
    liegend*, erforderlich*, pflichtfeld, pflichtangabe, freiwillig, falls, wenn, sofern, soweit, ggf, zutreffend,
    vorhanden, verfügbar, bekannt, daten, angabe, angaben, informationen, allgemein*, bericht, berichts, bezug, bezugs,
    referenz, relevant*, jeweilig*, jeweils, spezifisch*, produktspezifisch*, produktbezogen*, tatsächlich*, aktuell*,
    derzeitig*, endgültig*, netto, direkt*, bezogene, bezogener, bezogenes, bezogenen, basiert*, bedingt*, zugehörig*,
    resultierend*, gemäß, gem, laut, lt, entsprechend, anlehnung, siehe, unten, oben, hier, alle, aller, allen,
    vollständig*, offiziell*, rechtlich*, haupt, handels, fertig, fertige, fertiges, fertigen, unverpackt*, lose,
    lieferzustand, wie geliefert, studie, analyse, bewertung, berechnung, ermittlung, bilanzierung, ökobilanz,
    lebenszyklusanalyse, din, önorm, partiell*, blatt, datenblatt, tabelle, übersicht, zusammenfassung, verursacht*,
    emittiert*, herkunft, ursprung, ursprungs, quelle, quellen, art, typ, kumuliert*, gelieferte, gelieferter,
    geliefertes, gelieferten, eingekaufte, eingekaufter, eingekauftes, eingekauften
  per: pro, je, für jede, für jeden, für jedes
  refers_to: >-
    für, bezogen auf, bez auf, bezieht sich auf, beziehen sich auf, in bezug auf, bezug, basierend auf, auf basis,
    auf grundlage, normiert auf, skaliert auf, umgerechnet auf, gilt für, gelten für, gültig für
  one: ein, eine, einer, eines, einem, einen, eins
  thousand: tausend, eintausend, tsd
  multiplier: >-
    millionen, milliarde, milliarden, mrd, hundert, zehntausend, hunderttausend, multipliziert, multiplizieren,
    geteilt durch, dividiert, skalierungsfaktor, multiplikator, tausendstel, hundertstel
  including: inklusive, inkl, einschließlich, einschl, mit, samt, nach, unter berücksichtigung, unter einbeziehung,
    enthält, beinhaltet, umfasst
  excluding: ohne, exklusive, exkl, außer, ausgenommen, vor, vor abzug, ohne berücksichtigung, unter ausschluss,
    enthält kein, enthält keine, enthält keinen
  including_after: enthalten, inbegriffen, eingeschlossen, einbezogen, eingerechnet, berücksichtigt
  excluding_after: nicht enthalten, nicht inbegriffen, nicht einbezogen, nicht eingerechnet, nicht berücksichtigt,
    nicht betrachtet, nicht erfasst, ausgeschlossen, unberücksichtigt, herausgerechnet
  of_which: davon, darunter, hiervon, dav, darin enthalten
  not: nicht, kein, keine, keiner, keines, keinem, keinen, nie, weder, statt, anstatt, anstelle, nicht mehr
  only: nur, lediglich, allein

  footprint: >-
    fußabdruck, fußabdrucks, fußabdruckes, fußabdrücke, co2 fußabdruck, co2e fußabdruck, thg fußabdruck,
    kohlenstofffußabdruck*, kohlenstoff fußabdruck*, klimafußabdruck, co2 bilanz, co2e bilanz, thg bilanz, klimabilanz,
    treibhausgasbilanz, treibhauspotenzial*, treibhauspotential*, treibhausgaspotenzial*, treibhausgaspotential*,
    erwärmungspotenzial*, erwärmungspotential*, global* erwärmungspotenzial*, global* erwärmungspotential*,
    erderwärmungspotenzial, erderwärmungspotential, globale erwärmung, treibhauseffekt, klimawandel, klimaänderung,
    klimawirkung, klimaauswirkung*, klimabelastung, emissionsfaktor*, co2 faktor, co2e faktor, thg faktor,
    emissionsintensität, co2 intensität, co2e intensität, thg intensität, kohlenstoffintensität, co2 rucksack,
    graue emissionen
  emissions: emissionen, treibhausgas*, thg, thge, klimagas, klimagase, ausstoß, kohlenstoffemissionen, intensität,
    freisetzung
  equivalent: äq, äqu, äqv, äquiv, äquivalent*
  co2: kohlendioxid, kohlenstoffdioxid
  value: >-
    wert, werte, werten, wertes, ergebnis, ergebnisse, ergebnisses, resultat, resultate, antwort, antworten, angabe,
    angaben, eingabe, eintrag, zahl, zahlen, zahlenwert, betrag, höhe, daten, istwert, ist wert, ausprägung,
    rückmeldung, ihre antwort, ihre angabe, ihre angaben, ihre eingabe, lieferantenangabe
  total: gesamt, gesamte, gesamter, gesamtes, gesamten, ges, insgesamt, summe, gesamtsumme, endsumme, zusammen,
    aggregiert*
  subtotal: zwischensumme*, teilsumme, teilsummen, zwischenergebnis, zwischentotal
  average: >-
    durchschnitt*, durchschnittlich*, mittelwert*, mittel, mittlere, mittlerer, mittleres, mittleren, gewichtet*,
    gemittelt*, ø, minimal, minimale, minimaler, maximal, maximale, maximaler, höchstwert
  fossil: nicht biogen*, fossile brennstoffe, fossile energieträger, fossiler brennstoffe, fossiler energieträger,
    fossilen brennstoffe, fossilen energieträger
  biogenic: biogen*, biomasse
  uptake: aufnahme, aufgenommen*, entnahme, entnahmen, entzug, entzogen*, bindung, einbindung, gebunden*, speicherung,
    gespeichert*, sequestrierung, senke, senken, entfernung von co2
  land_use_change: >-
    landnutzungsänderung*, landnutzungswandel, landnutzung, landnutzung und landnutzungsänderung*,
    flächennutzungsänderung*, änderung der landnutzung, änderungen der landnutzung, landumwandlung, flächenumwandlung,
    entwaldung, lnä
  indirect: indirekt*
  carbon: kohlenstoff*
  content: gehalt, gehalts, enthalten, enthaltene, enthaltener, enthaltenes, enthaltenen, im produkt gespeichert*
  share: anteil, anteile, anteils, prozent, prozentual*, prozentsatz, quote, verhältnis, beitrag
  delivery: >-
    ausgangslogistik, ausgangstransport*, ausgangsfracht, auslieferung, lieferung, anlieferung, zustellung, versand,
    distributionslogistik, kundentransport, transport zum kunden, transport zu den kunden, transport an den kunden,
    transporte zum kunden, transporte zu den kunden, transporte an den kunden, transport zu ihnen,
    transport zur baustelle, nachgelagerte transport, nachgelagerte transporte, nachgelagerter transport,
    nachgelagerter transporte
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
    vor ort
  later_stage: >-
    nutzung, nutzungsphase, gebrauch, gebrauchsphase, lebensende, entsorgung, beseitigung, deponie, deponierung,
    verwertung, wiederverwendung, einbau, errichtung, instandhaltung, rückbau, abriss, modul d, recyclingpotenzial,
    recyclingpotential, mit optionen, außerhalb der systemgrenze*
  cradle: wiege
  gate: tor, werkstor, werktor, fabriktor, hoftor, werksausgang, werksgrenze
  grave: bahre, grab

  supplier: lieferant, lieferanten, lieferantin, zulieferer*, lieferfirma, anbieter, verkäufer, kreditor, kreditoren,
    lief
  manufacturer: >-
    hersteller*, produzent, produzenten, erzeuger, unternehmen, unternehmens, firma, firmen, firmierung, gesellschaft,
    dateneigentümer, deklarationsinhaber, inhaber der deklaration, hergestellt von, produziert von, eingereicht von,
    ausgestellt von, geliefert von
  customer: kunde, kunden, kundin, käufer, käufers, abnehmer, abnehmers, auftraggeber, besteller, empfänger,
    erstellt für, angefordert von
  product: >-
    produkt, produkte, produkten, produkts, produktes, artikel, artikels, erzeugnis, erzeugnisse, erzeugnisses, ware,
    materials, rohstoff, rohstoffs, werkstoff, stoff, substanz, chemikalie, sorte, güte, bauteil, teil, teile,
    komponente, modell, marke, variante, deklariertes produkt, deklariertes produkts, deklarierten produkt,
    deklarierten produkts, produktsystem
  name: bezeichnung*, bez, benennung, titel, handelsname*, handelsbezeichnung, markenname
  description: beschreibung, kurzbeschreibung, kurztext, langtext, beschr
  id: nummer, nummern, kennung, kennnummer, identifikation, identifikator, ident, identnummer, kürzel, schlüssel,
    referenz
  facility: >-
    werk, werke, werks, werkes, standort, standorte, standorts, standortes, anlage, fabrik, betrieb, betriebsstätte,
    raffinerie, ort, produktionsstandort, produktionsstätte, produktionsort, produktionswerk, herstellort, herstellwerk,
    herstellungsort, herstellungswerk, fertigungsstandort, fertigungsstätte, fertigungsort, lieferwerk,
    ort der herstellung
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
    basismengeneinheit, analyseeinheit, berichtseinheit, produkteinheit, berechnungsbasis, bilanzierungseinheit
  functional_unit: funktionelle* einheit, funktionale* einheit, funktionseinheit, fe
  basis: bezug, bezogen auf, bezieht sich, beziehen sich, worauf, gilt für, gelten für, pro, je, grundlage,
    berechnungsgrundlage, normiert auf
  unit: einheit, einheiten, einh, maßeinheit, mengeneinheit, basismengeneinheit, me, meh, bme, meins
  amount: menge, mengen, anzahl, stückzahl, volumen
  mass: masse, gewicht, gewichts, gew, nettogewicht, stückgewicht, eigengewicht, flächengewicht, grammatur, massebezug,
    umrechnungsfaktor zu 1 kg
  density: dichte, rohdichte, schüttdichte, raumgewicht, spezifisches gewicht
  container: >-
    fass, fässer, sack, säcke, beutel, tüte, gebinde, palette, paletten, eimer, hobbock, dose, dosen, kanister, flasche,
    flaschen, karton, kartons, kiste, kisten, schachtel, rolle, rollen, spule, trommel, platte, bogen, packung,
    packungen, paket, pakete, verpackungseinheit, ve, vpe, behälter, charge, chargen, los, lkw, ladung, tankwagen,
    tankzug, kesselwagen, sendung, ballen, bund, paar, satz, dutzend, kartusche, bestellung, lieferung
  portion: >-
    trocken, trockene, trockener, trockenmasse, trockensubstanz, trockengewicht, tm, ts, atro, lutro, wirkstoff,
    wirkstoffe, wirksubstanz, aktivsubstanz, aktivgehalt, feststoff, feststoffe, festkörper, wasserfrei*, reinsubstanz,
    reinstoff, metallinhalt, stickstoff, eiweiß

  period: >-
    zeitraum, zeitraums, zeitraumes, zeitspanne, zeitrahmen, bezugszeitraum, berichtszeitraum, referenzzeitraum,
    bilanzzeitraum, betrachtungszeitraum, erhebungszeitraum, erfassungszeitraum, datenerhebung, datenerfassung,
    zeitbezug, zeitliche bezug, zeitliche geltungsbereich, zeitliche abdeckung, zeitlicher bezug,
    zeitlicher geltungsbereich, zeitlicher abdeckung
  year: jahr, jahre, jahres, bezugsjahr, berichtsjahr, referenzjahr, bilanzjahr, basisjahr, datenjahr, erhebungsjahr,
    kalenderjahr, gesamtjahr
  fiscal_year: geschäftsjahr*, wirtschaftsjahr*, finanzjahr, fiskaljahr, gj, wj
  year_ending: jahr endend am, geschäftsjahr zum, geschäftsjahr endend am, 12 monate bis, zwölf monate bis
  quarter: quartal, quartals, vierteljahr
  half_year: halbjahr, halbjahres, hj
  first: erste, erster, erstes, ersten
  second: zweite, zweiter, zweites, zweiten
  third: dritte, dritter, drittes, dritten
  fourth: vierte, vierter, viertes, vierten
  start: von, vom, ab, seit, beginn, anfang, zwischen, erster tag
  end: bis, ende, endet, bis einschließlich, letzter tag
  date: datum, tag, stand, stichtag, zeitpunkt
  calculated: berechnung, berechnet, ermittlung, ermittelt, bilanzierung, kalkulation, studie

  boundary: systemgrenze*, bilanzgrenze*, betrachtungsgrenze*, grenze, grenzen, bilanzraum, bilanzrahmen,
    untersuchungsrahmen, betrachtungsrahmen
  scope: umfang, geltungsbereich, abdeckung, lebenszyklus, lebensweg, lebenszyklusphasen, phasen, deklarierte module,
    betrachtete module, betrachtete phasen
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
  offsets: kompensation*, kompensiert*, ausgleich, ausgleichsmaßnahmen, co2 zertifikate*, emissionsgutschriften,
    klimaschutzzertifikate*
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
    zusatzinformation*

  label: >-
    indikator, indikatoren, kernindikator*, umweltindikator, frage, fragen, feld, felder, datenfeld, datenpunkt,
    merkmal, merkmale, eigenschaft*, attribut, kategorie, wirkungskategorie*, kennzahl, kennzahlen, kenngröße, thema,
    kriterium, aspekt, emissionsart, emissionskategorie, emissionsquelle, komponente, bestandteil, bezeichnung,
    beschreibung, angabe, anforderung, aufschlüsselung, posten, punkt, quelle, beitrag
  stage_label: modul, stufe, stufen, stadium, lebenszyklusphase, lebenszyklusphasen, lebenszyklusabschnitt,
    lebenszyklusmodul, lebenswegphase, lebenswegabschnitt, schritt, prozessschritt, prozessstufe
  numbering: lfd nr, lfd, laufende nummer, laufende nr, zeile, ziffer, abschnitt
  example: beispiel, beispiele, beispielhaft*, bsp, z b, zb, zum beispiel, muster, beispielzeile, musterzeile
  guidance: >-
    hilfe, ausfüllhilfe, ausfüllhinweis*, hinweis, hinweise, anleitung, anweisung, anweisungen, erläuterung*, erklärung,
    beschreibung, datentyp, pflicht, pflichtfeld, pflichtangabe, erforderlich, freiwillig, zulässige werte,
    erlaubte werte, mögliche werte, freitext, zahl, dezimalzahl, auswahl, auswahlliste, auswählen, wählen, eintragen,
    eingeben, ausfüllen, bitte, jjjj, nicht überschreiben, datum
  correction: >-
    korrektur*, korrigiert*, berichtigung, berichtigt*, richtig ist, richtige wert, korrekte wert, muss heißen,
    muss lauten, tippfehler
  not_actual: >-
    ziel, zielwert*, prognose, plan, planwert*, soll, sollwert*, zurückgezogen, veraltet, ungültig
  raw_materials: >-
    rohstoff*, vorprodukt*, vorkette*, vormaterial*
  net_mass: >-
    nettogewicht, nettomasse, füllgewicht, nettoinhalt, füllmenge
  on_top: >-
    zusätzlich*, zuzüglich, zzgl, hinzuzurechnen
  comparison: >-
    vorjahr, vorjahre, vorjahres, vj, vorperiode, vorherig*, vorig*, bisher, bisherig*, früher*, zuvor, letztes jahr,
    letztes jahres, letzten jahr, letzten jahres, alt, alte, alter, altes, ersetzt, ausgangswert, basislinie, ziel,
    ziele, zielwert, soll, sollwert, prognose, plan, planwert, geplant*, erwartet*, branche, branchen,
    branchendurchschnitt, marktdurchschnitt, industrie, generisch*, konventionell*, herkömmlich*, wettbewerb,
    wettbewerber, vergleich, vergleichs, verglichen, gegenüber, ggü, änderung, veränderung, differenz, unterschied,
    abweichung, entwicklung, reduktion, reduzierung, minderung, senkung, einsparung*, ersparnis, eingespart*,
    vermieden*, vermeidung, verbesserung, unsicherheit, toleranz, untergrenze, obergrenze, spanne, bandbreite,
    grenzwert, schwellenwert, standardwert, richtwert, referenzwert, fossile referenz, szenario
  turnover: >-
    jährlich*, jahresmenge, jahresemissionen, jahresbedarf, jahresproduktion, pro jahr, monatlich*, geliefert*,
    liefermenge, liefervolumen, verkauft*, verkauf, absatz, bestellt*, bestellung, bestellmenge, abnahmemenge,
    eingekauft*, einkauf, produziert*, produktionsmenge, produktionsvolumen, hergestellte menge, ausbringung, sendung,
    charge, absolut, absolute, absoluter, absoluten, unternehmensweit*, konzern, rechnung, vertrag, auftrag
  impact: >-
    versauerung, eutrophierung, überdüngung, ozon, ozonabbau, ozonbildung, ozonschicht, abbau, abiotisch*, verknappung,
    ressource, ressourcen, toxizität, humantoxizität, ökotoxizität, feinstaub, ionisierend*, strahlung, photochemisch*,
    sommersmog, wasser, süßwasser, salzwasser, terrestrisch*, primärenergie, energiebedarf, energieaufwand, kea,
    verbrauch, flächenbedarf, flächenverbrauch, bodenqualität, biodiversität, erneuerbar*, wasserfußabdruck,
    ökologischer fußabdruck, umweltbelastungspunkte, ubp, fckw, ethen, abscheidung, technologisch*,
    versauerungspotenzial, versauerungspotential, eutrophierungspotenzial, eutrophierungspotential, abbaupotenzial,
    abbaupotential, bildungspotenzial, bildungspotential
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
    herausgeber, spezifikation, qualität, lebensdauer, nutzungsdauer, feuchte, feuchtigkeit
  "yes": ja, j, wahr, geprüft, verifiziert, zertifiziert, auditiert, validiert, erfolgt, begrenzte sicherheit,
    hinreichende sicherheit
  "no": nein, falsch, keine, nicht, noch nicht, ungeprüft, nicht geprüft, nicht verifiziert, ausstehend, geplant,
    in prüfung, selbstauskunft, eigenerklärung, selbstdeklaration
  unknown: >-
    k a, ka, keine angabe, keine angaben, o a, n v, n b, n z, unbekannt, nicht bekannt, nicht verfügbar,
    nicht berechnet, nicht ermittelt, noch nicht bekannt, noch nicht verfügbar, noch nicht berechnet,
    noch nicht ermittelt, nicht vorhanden, nicht zutreffend, nicht anwendbar, nicht angegeben, nicht bewertet,
    nicht deklariert, nicht erhoben, liegt nicht vor, keine daten, entfällt, offen, folgt, wird nachgereicht, in arbeit,
    in klärung, auf anfrage

choices:
  boundary:
    cradle-to-gate: a1 bis a3, ab werk, produktstadium, produktionsstadium
    cradle-to-customer: a1 bis a4, frei haus, wiege bis zur baustelle, wiege bis zum kundentor
    cradle-to-grave: >-
      a1 bis c4, gesamter lebenszyklus, gesamter lebensweg, gesamten lebenszyklus, gesamten lebensweg,
      vollständiger lebenszyklus, vollständiger lebensweg, ganzer lebenszyklus, ganzer lebensweg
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
