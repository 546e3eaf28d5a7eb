# Italian. English is read beside it, so the words that both share are left out.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: Italian
decimal_mark: comma

words:
  filler: >-
    il, lo, la, i, gli, le, l, un, uno, una, di, del, dello, della, dell, dei, degli, delle, ad, al, allo, alla, ai,
    agli, alle, da, dal, dallo, dalla, dall, dai, dagli, dalle, nel, nello, nella, nell, nei, negli, nelle, su, sul,
    sulla, sull, sui, sulle, con, per, e, ed, o, oppure, come, presso, questo, questa, questi, queste, suo, sua, loro,
    nostr*, vostr*, si, ci, che, cui, a cui, chi, qual, quale, quali, quando, dove, quanto, quanta, quanti, quante,
    sono, stato, stata, stati, essere, viene, ha, hanno, avete, prega, per favore, cortesemente, indicare, indicato,
    indicata, indicati, inserire, specificare, selezion*, fornire, fornito, fornita, forniti, fornite, riport*,
    espress*, dichiarat*, comunicat*, utilizzat*, usat*, impiegat*, applicat*, adottat*, coperto, coperta, coperti,
    coperte, considerat*, valutat*, calcolat*, analizzat*, scelt*, seguit*, ottenut*, effettuat*, richiest*,
    obbligatori*, facoltativ*, opzional*, se, eventual*, applicabil*, disponibile, disponibili, noto, dato, dati,
    informazion*, dettagli*, generale, generali, rapporto, rendicontazione, dichiarazione, riferimento, pertinent*,
    relativ*, rispettiv*, specifico, specifica, specifici, effettiv*, attual*, corrente, finale, finali, diretto,
    diretta, diretti, dirette, associat*, legat*, basat*, derivant*, dovut*, secondo, conform*, ai sensi, vedi, tutt*,
    completo, completa, legale, ufficiale, principal*, commerciale, commerciali, finito, finiti, sfuso, sfusa,
    tal quale, studio, valutazione, analisi, calcolo, analisi del ciclo di vita, uni, parzial*, scheda, foglio, tabella,
    questionario, riepilogo, emess*, generat*, origine, d'origine, fonte, fonti, tipo, tipologia, incorporat*, cumulat*,
    unitari*, acquistat*
  per: per ogni, per ciascun*, ogni
  refers_to: >-
    a, al, alla, su, riferit* a, riferit* ad, riferit* al, rapportat* a, rapportat* ad, rapportat* al, normalizzat* a,
    normalizzat* ad, normalizzat* al, relativ* a, relativ* ad, relativ* al, si riferisc* a, si riferisc* ad,
    si riferisc* al, sulla base di, in base a, basat* su, valid* per
  one: un, uno, una, un singolo, una singola, singolo, singola
  thousand: mille, mila, migliaia, migliaio
  multiplier: >-
    milion*, miliard*, mln, mld, cento, centinai*, dieci, decin*, moltiplica* per, divis* per, dividere per,
    moltiplicatore, fattore di scala, carbonio equivalente
  including: >-
    incluso, inclusa, inclusi, incluse, includendo, includono, compreso, compresa, compresi, comprese, comprende,
    comprensiv*, con, più, dopo, tenendo conto
  excluding: >-
    escluso, esclusa, esclusi, escluse, escludendo, esclude, escludono, escl, senza, senza considerare, senza contare,
    senza includere, a esclusione, ad esclusione, con esclusione, eccetto, tranne, salvo, prima di, prima del,
    prima della, prima dell, prima dei, prima degli, prima delle, non include, non includono, non comprende,
    non inclus*, non compres*
  including_after: incluso, inclusa, inclusi, incluse, compreso, compresa, compresi, comprese, conteggiat*
  excluding_after: >-
    escluso, esclusa, esclusi, escluse, non inclus*, non compres*, non considerat*, non conteggiat*, omess*
  of_which: di cui, dei quali, delle quali
  not: né, mai, nessun*, invece di, anziché
  only: solo, soltanto, solamente, unicamente, esclusivamente

  footprint: >-
    impronta, impronte, impront* di carbonio, impront* carbonica, impront* carbonio, impront* di co2, impront* co2,
    impront* climatica, potenziale di riscaldamento, potenziale di riscaldamento globale, riscaldamento globale,
    cambiament* climatic*, effetto serra, impatto climatico, impatto sul clima, impatto carbonico, intensità carbonica,
    intensità di carbonio, intensità emissiva, intensità di emission*, intensità di co2, fattor* di emission*,
    fattor* d'emission*, fattor* emission*, fattor* emissiv*, fe, carbonio incorporato, bilancio di carbonio,
    bilancio di co2
  emissions: >-
    emissione, emissioni, ges, gas serra, gas a effetto serra, gas ad effetto serra, gas climalteranti, climalterant*,
    emissioni di carbonio, intensità, impatto, impatti
  equivalent: equivalente, equivalenti
  co2: anidride carbonica, biossido di carbonio, diossido di carbonio
  value: valore, valori, risultat*, rispost*, dato, dati, cifra, risposta del fornitore
  total: >-
    totale, totali, somma, complessiv*, globale, aggregat*, in totale, totale generale, totale complessivo, totale netto
  subtotal: subtotale, totale parziale, somma parziale
  average: media, medio, medie, mediana, ponderat*, media ponderata, media pesata, minim*, massim*
  fossil: fossile, fossili, combustibil* fossil*, non biogenic*
  biogenic: biogenico, biogenica, biogenici, biogeniche, biogeno, biogena, biogeni, biogene, biomassa, biotic*
  uptake: >-
    assorbiment*, assorbit*, rimozion*, rimoss*, sequestr*, stoccat*, immagazzinat*, stoccaggio di carbonio,
    stoccaggio di co2, stoccaggio del carbonio, stoccaggio del co2, fissazione
  land_use_change: >-
    cambi* di uso del suolo, cambi* d'uso del suolo, cambi* dell'uso del suolo, cambi* nell'uso del suolo,
    cambi* uso del suolo, cambiament* di uso del suolo, cambiament* d'uso del suolo, cambiament* dell'uso del suolo,
    cambiament* nell'uso del suolo, cambiament* uso del suolo, cambi* dirett* di uso del suolo,
    cambi* dirett* dell'uso del suolo, cambiament* dirett* di uso del suolo, cambiament* dirett* dell'uso del suolo,
    cambi* di destinazione d'uso del suolo, cambiament* di destinazione d'uso del suolo, uso del suolo,
    uso del suolo e cambio di uso del suolo, uso del suolo e cambio dell'uso del suolo,
    uso del suolo e cambiamento di uso del suolo, uso del suolo e cambiamento dell'uso del suolo,
    trasformazione del suolo, deforestazione
  indirect: indirett*
  carbon: carbonio
  content: contenut*, tenore, stoccato nel prodotto
  share: quota, percentual*, perc, proporzione, frazione, tasso, incidenza, contributo
  delivery: >-
    consegna, consegne, distribuzione, trasport* in uscita, logistica in uscita, trasport* al cliente,
    trasport* verso il cliente, trasport* fino al cliente, trasport* ai clienti, trasport* a valle,
    trasport* in cantiere, trasport* al cantiere, spedizione al cliente
  stage: >-
    materi* prim*, materiali, mp, approvvigionament*, acquisizione, estrazione, pretrattamento, a monte, a valle,
    filiera, catena di fornitura, trasport*, logistica, in ingresso, in entrata, spedizione, produzione, fabbricazione,
    manifattura, lavorazion*, trasformazione, processo, processi, miscelazione, sintesi, raffinazione, assemblaggio,
    riempimento, fusione, coltivazione, agricol*, allevamento, imballagg*, imballo, imballi, confezionamento, energia,
    elettricità, energia elettrica, energia termica, calore, vapore, combustibil*, carburant*, gas naturale, utenze,
    ausiliari*, rifiut*, scarti, acque reflue, trattamento rifiuti, trattamento dei rifiuti, gestione rifiuti,
    gestione dei rifiuti, magazzin*, stoccaggio, ambito 1, ambito 2, ambito 3, scope 1 e 2, altro, altra, altri, altre,
    beni strumentali, infrastruttur*, gestione del suolo, emissioni dirette, combustione, metano, protossido di azoto,
    fuggitiv*, credito, crediti, in sito
  later_stage: >-
    uso, d'uso, utilizzo, fase d'uso, fase di uso, fase di utilizzo, fine vita, smaltimento, incenerimento, discarica,
    riciclo, riciclaggio, installazione, posa, costruzione, demolizione, manutenzione, modulo d, con opzioni,
    benefici e carichi
  cradle: culla
  gate: >-
    cancello, cancelli, porta, cancell* della fabbrica, cancell* dello stabilimento, cancell* di fabbrica,
    uscita della fabbrica, uscita dello stabilimento, uscita di fabbrica, uscita dallo stabilimento
  grave: tomba

  supplier: fornitor*, fornitrice, venditor*, forn
  manufacturer: >-
    produttor*, produttrice, fabbricant*, azienda, aziende, società, impresa, ditta, organizzazione, ente,
    ragione sociale, rag soc, denominazione sociale, titolare della dichiarazione, proprietario della dichiarazione,
    prodotto da, fabbricato da, emesso da, fornito da
  customer: >-
    cliente, clienti, acquirent*, committent*, destinatari*, richiedente, preparato per, richiesto da, spett le,
    spettabile
  product: >-
    prodotto, prodotti, articol*, materiale, materia prima, merce, merci, componente, sostanza, grado, modello, marca,
    marchio, variante, referenza, prodotto chimico, prodotto dichiarato, prodotto di riferimento
  name: nome, nomi, denominazione, designazione, nominativo, nome commerciale
  description: descrizion*, descriz, testo, testo breve
  id: codice, codici, cod, identificativ*, identificazione, numero, n, n°, rif, riferimento, sigla, matricola
  facility: >-
    stabiliment*, impiant*, sito, siti, fabbrica, sede, luogo, ubicazione, raffineria, acciaieria, sito di produzione,
    stabilimento di produzione, impianto di produzione, luogo di produzione, sito produttivo, stabilimento produttivo,
    impianto produttivo, unità produttiva, sede produttiva, luogo di fabbricazione, prodotto presso
  country: >-
    paese, nazione, paese di origine, paese d'origine, paese di produzione, codice paese, origine, provenienza,
    geografia, area geografica, copertura geografica, ambito geografico
  delivered_to: >-
    consegnato a, spedito a, destinazione, destino, luogo di consegna, sito di consegna, indirizzo di consegna,
    punto di consegna, stabilimento di consegna, luogo di destinazione, stabilimento cliente, stabilimento del cliente,
    sito cliente, sito del cliente

  declared_unit: >-
    unità dichiarat*, ud, unità di riferimento, quantità di riferimento, flusso di riferimento, unità di analisi,
    unità base, unità di base, unità di prodotto, quantità dichiarata, quantità base, base di calcolo,
    base di riferimento
  functional_unit: unità funzional*, uf
  basis: riferit* a, si riferisc* a, espress* per
  unit: unità, unità di misura, unità misura, misura, um, u m, udm, u d m
  amount: quantità, quantitativ*, qtà, q tà, qt, volumi, tonnellaggio
  mass: massa, peso, peso netto, peso unitario, massa netta, grammatura, fattore di conversione a 1 kg
  density: densità, densità apparente, massa volumica, peso specifico
  container: >-
    fusto, fusti, fustin*, sacco, sacchi, sacchett*, saccon*, cisterna, cisternett*, bancal*, pedan*, secchi*, latta,
    lattin*, tanica, taniche, bottigli*, flacon*, scatol*, cartone, cartoni, cassa, casse, rotol*, bobin*, foglio,
    lastr*, pacco, pacchi, confezione, confezioni, conf, collo, colli, contenitor*, baril*, lotto, lotti, camion,
    autobotte, balla, paio, coppia, dozzina, tubo, cartuccia, ordine, consegna, quintal*, q li
  portion: >-
    secco, secca, sostanza secca, materia secca, massa secca, base secca, peso secco, residuo secco, ss, attivo, attiva,
    sostanza attiva, materia attiva, principio attivo, solidi, anidro, anidra, puro, pura, metallo contenuto, azoto,
    protein*

  period: >-
    periodo, periodi, intervallo, arco temporal*, copertura temporal*, ambito temporal*, confin* temporal*,
    orizzonte temporal*, raccolta dati, raccolta dei dati, mesi
  year: anno, anni, annualità, anno solare, anno civile, anno base
  fiscal_year: >-
    esercizio, anno fiscale, anno finanziario, anno contabile, esercizio fiscale, esercizio finanziario,
    esercizio contabile
  year_ending: >-
    esercizio chiuso al, esercizio chiuso il, esercizio terminato al, esercizio terminato il, anno chiuso al,
    anno chiuso il, anno terminato al, anno terminato il, 12 mesi al, 12 mesi fino al
  quarter: trimestr*, trim, t
  half_year: semestr*, sem, s
  first: primo, prima
  second: secondo, seconda, ii
  third: terzo, terza, iii
  fourth: quarto, quarta, iv
  start: inizio, d'inizio, iniziale, dal, a partire da, a partire dal, primo giorno, tra
  end: fine, termine, al, fino, fino a, fino al, ultimo giorno
  date: data, giorno, in data
  calculated: calcolo, calcolat*, valutazione, studio, elaborazione

  boundary: >-
    confine, confini, confin* del sistema, confin* di sistema, limit* del sistema, limit* di sistema,
    perimetro del sistema, perimetro di sistema, confini dello studio, confini lca
  scope: >-
    perimetro, ambito, campo di applicazione, copertura, ciclo di vita, fasi, fasi incluse, fasi considerate,
    fasi coperte, fasi del ciclo di vita, moduli, moduli dichiarati
  standards: norma, norme, normativ*, line* guida, protocoll*, standard intersettorial*
  method: metodo, metodi, metodologi*, approccio, procedura, regola, regole, criterio, criteri, modalità
  allocation: >-
    allocazion*, allocato, allocata, ripartizione, attribuzione, allocazione dei coprodotti, allocazione dei co prodotti
  gwp: >-
    rapporto ipcc, versione ipcc, rapporto di valutazione, fonte gwp, versione gwp, valori gwp, fattori gwp,
    fattor* di caratterizzazione, metodo di impatto, metodo di valutazione degli impatti
  pcr: rcp, regol* di categoria di prodott*, regol* per categoria di prodott*, regole settoriali
  reviewed: >-
    verificato, verificata, verificati, verificate, verifica, revisionat*, revisione critica, riesame, riesame critico,
    certificat*, convalid*, validat*, asseverat*, terza parte, parte terza, terzi, ente terzo, indipendent*, estern*
  recycled: >-
    riciclato, riciclata, riciclati, riciclate, materiale riciclato, materiale secondario, materi* prim* second*,
    post consumo, rottam*
  primary_data: dato primari*, dati primari*
  secondary_sources: >-
    dati secondari, dati di background, banca dati, banche dati, font* dei fattor* di emissione,
    font* del fattor* di emissione, fattori di emissione secondari
  offsets: compensazion*, compensato, compensata, compensati, compensate, credit* di carbonio
  remaining_emissions: >-
    residuo, residua, residue, residuali, rimanent*, al netto della compensazion*, al netto delle compensazion*
  compensation_evidence: >-
    certificat* di compensazione, prova di compensazione, attestat* di compensazione, evidenza di compensazione
  pcf_aircraft: aviazione, aereo, aerea, aerei, aeree, aeromobil*, trasport* aere*
  pcf_iluc: >-
    cambi* indirett* di uso del suolo, cambi* indirett* d'uso del suolo, cambi* indirett* dell'uso del suolo,
    cambiament* indirett* di uso del suolo, cambiament* indirett* d'uso del suolo,
    cambiament* indirett* dell'uso del suolo
  pcf_excluding_uptake: gwp ges
  cpc_code: codice cpc
  boundary_note: descrizione dei confini, descrizione dei confini del sistema, processi inclusi
  cutoff_emissions: emissioni escluse, emissioni esentate, emissioni trascurate
  mass_balanced: bilancio di massa, bilancio di materia
  waste_incineration: incenerimento rifiuti, incenerimento dei rifiuti
  dq_technological: rappresentatività tecnologica, dqr tecnologic*
  dq_geographical: rappresentatività geografica, dqr geografic*
  dq_temporal: rappresentatività temporale, dqr temporale
  dq_completeness: completezza
  dq_reliability: affidabilità, attendibilità
  comments: commento, commenti, nota, osservazion*, annotazion*, informazioni aggiuntive, ulteriori informazioni

  label: >-
    indicatore, indicatori, parametr*, domand*, campo, campi, voce, voci, attributo, attributi, proprietà, categoria,
    categorie, categori* di impatto, categori* d'impatto, indicator* ambiental*, impatt* ambiental*, caratteristic*,
    criterio, aspetto, argomento, dato, descrizione, requisit*, elemento, tipo di emission*, fonte di emission*,
    categoria di emission*
  stage_label: >-
    fase, fasi, stadio, modulo, moduli, fase del ciclo di vita, fasi del ciclo di vita, stadio del ciclo di vita,
    modul* del ciclo di vita, fase del processo, fase di processo
  numbering: n, n°, num, numero, riga, posizione, progressivo, progr, indice, sezione
  example: >-
    esempio, esempi, es, ad es, ad esempio, per esempio, riga di esempio, fac simile, facsimile, fittizi*,
    esemplificativ*
  guidance: >-
    guida, aiuto, istruzion*, indicazioni, spiegazion*, definizion*, suggeriment*, formato, tipo di dato, obbligatorio,
    facoltativo, valori ammessi, valori consentiti, testo, testo libero, numerico, menu a tendina, menu a discesa,
    elenco a tendina, elenco a discesa, selezionare, scegliere, inserire, indicare, compilare, compilazione, aaaa, gg,
    non modificare
  correction: >-
    correzione, rettifica, errata corrige, valore corretto, deve intendersi
  not_actual: >-
    obiettivo, previsione, obsolet*, ritirat*
  raw_materials: >-
    materi* prim*, materie prime
  net_mass: >-
    peso netto, contenuto netto
  on_top: >-
    da aggiungere, aggiuntiv*
  comparison: >-
    precedent*, prec, scorso, scorsa, vecchi*, superat*, obiettiv*, prevision*, previst*, pianificat*, proiezion*,
    settore, settorial*, mercato, generico, generica, generici, convenzional*, tradizional*, concorren*, confronto,
    comparazione, rispetto, variazion*, differenz*, scostament*, deviazione, andamento, tendenza, riduzion*, risparmi*,
    evitat*, migliorament*, incertezza, tolleranza, limite, soglia, predefinit*, valore di default,
    valore di riferimento, riferimento fossile, equivalente fossile, scenari
  turnover: >-
    annuo, annua, annui, annue, annuale, annuali, annualmente, all'anno, per anno, mensil*, al mese, consegnat*,
    spedit*, vendut*, vendita, vendite, ordinat*, ordini, acquistat*, acquisto, acquisti, fornita, fornite, fornitur*,
    prodotta, prodotte, volum* di produzione, volum* prodott*, assolut*, aziendal*, fattura, fatture, contratt*
  impact: >-
    acidificazione, eutrofizzazione, ozono, esaurimento, impoverimento, abiotic*, risors*, tossicità, ecotossicità,
    particolato, ionizzant*, radiazion*, fotochimic*, acqua, acque, acqua dolce, idric*, marino, marina, terrestr*,
    energia primaria, fabbisogno, consumo, consumi, occupazione del suolo, impronta idrica, impronta ambientale,
    impronta ecologica, cov, covnm, biodiversità, rinnovabil*, cattura, tecnologic*, tep
  other: >-
    prezz*, listino, costo, costi, spesa, importo, fatturato, ricavi, valuta, iva, partita iva, p iva, codice fiscale,
    imposta, sconto, tempi di consegna, ordine minimo, contatt*, referente, posta elettronica, pec, telefono, cellulare,
    cell, indirizzo, sede legale, città, comune, località, provincia, cap, sito web, sito internet, persona, cognome,
    responsabil*, autore, compilato da, redatto da, preparato da, compilatore, firma, firmato, timbro, ruolo, funzione,
    qualifica, reparto, ufficio, dogan*, taric, ateco, famiglia, gruppo, classe, categoria, classificazione,
    merceologic*, segmento, applicazione, forma, stato, colore, viscosità, purezza, concentrazione, spessore, larghezza,
    lunghezza, altezza, diametro, dimensioni, capacità, tipo di imballo, peso lordo, tara, vita utile, durata, giacenza,
    versione, revisione, valido, valida, validità, scadenza, data di emissione, data emissione, pubblicazione,
    pubblicat*, creazione, aggiornament*, aggiornat*, modific*, pagina, pag, documento, documenti, certificato,
    allegat*, strumento, distanza, regione, dipendenti, riservat*, verificatore, operatore, specifiche, qualità, umidità
  "yes": sì, s, vero, verificat*, certificat*, convalidat*, limitato, limitata, ragionevole
  "no": >-
    falso, nessuno, nessuna, non ancora, non verificat*, in corso, in attesa, previst*, autodichiara*, autodichiarazione
  unknown: >-
    sconosciut*, non noto, non nota, non disponibil*, non applicabil*, non pertinente, non calcolat*, non valutat*,
    non dichiarat*, non pervenut*, non determinat*, nessun dato, n/d, n c, n p, da confermare, da definire,
    da determinare, da calcolare

choices:
  boundary:
    cradle-to-gate: a1 a a3, franco fabbrica, fase di prodotto
    cradle-to-customer: a1 a a4, culla al cantiere, culla alla consegna, franco cliente, franco destino
    cradle-to-grave: a1 a c4, intero ciclo di vita, ciclo di vita completo, tutto il ciclo di vita
  allocation:
    none: >-
      nessuna, nessuno, nessuna allocazione, senza allocazione, non necessari*, non richiest*, nessun coprodotto,
      prodotto unico, monoprodotto
    subdivision: suddivisione
    system-expansion: >-
      espansione del sistema, espansione dei confini, estensione del sistema, estensione dei confini,
      ampliamento del sistema, ampliamento dei confini, sostituzione, impatti evitati
    mass: massa, massic*, peso, ponderale
    energy: energia, energetic*, contenuto energetico, potere calorifico, pci
    volume: volumetrico, volumetrica
    exergy: exergia, exergetic*
    physical: fisic*
    economic: >-
      economico, economica, economici, economiche, prezz*, ricavi, fatturato, valore di mercato, monetari*, a valore
    pcr: rcp, regol* di categoria di prodott*, regol* per categoria di prodott*
  gwp:
    AR4: quarto rapporto
    AR5: quinto rapporto
    AR6: sesto rapporto

units:
  mg: milligramm*
  g: grammo, grammi
  kg: chilogramm*, kilogramm*, chilo, chili
  t: >-
    tonnellat*, tonnellat* metric*, tonn, ton
  kt: chilotonnellat*, kilotonnellat*
  lb: libbra, libbre
  short ton: tonnellat* cort*, tonnellat* american*
  long ton: tonnellat* lung*, tonnellat* ingles*
  oz: oncia, once
  l: litro, litri, lt
  hl: ettolitr*
  m3: mc, metr* cubo, metr* cubi, metrocubo
  US gal: gallon* usa, gallon* american*
  imperial gal: gallon* imperial*
  gal: gallone, galloni
  m: metro, metri, metr* linear*
  km: chilometr*
  m2: mq, metr* quadr*
  tkm: tonnellat* chilometr*, tonnellat* km
  kWh: chilowattor*, kilowattor*
  MWh: megawattor*
  piece: pezzo, pezzi, pz, cad, cadauno
  year: anno, anni
  "%": per cento, percento

months:
  - gennaio, gen, genn
  - febbraio, febbr
  - marzo
  - aprile
  - maggio, mag
  - giugno, giu
  - luglio, lug
  - agosto, ago
  - settembre, set, sett
  - ottobre, ott
  - novembre
  - dicembre, dic
