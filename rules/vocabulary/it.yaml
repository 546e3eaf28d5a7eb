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
    espress*, dichiarat*, comunicat*, usat*, applicat*, adottat*, coperto, coperta, coperti, coperte, considerat*,
    valutat*, calcolat*, analizzat*, scelt*, seguit*, ottenut*, effettuat*, richiest*, obbligatori*, facoltativ*,
    opzional*, se, eventual*, applicabil*, disponibile, disponibili, noto, dato, dati, informazion*, dettagli*,
    generale, generali, rapporto, rendicontazione, dichiarazione, riferimento, pertinent*, relativ*, rispettiv*,
    specifico, specifica, specifici, effettiv*, attual*, corrente, finale, finali, diretto, diretta, diretti, dirette,
    associat*, basat*, derivant*, dovut*, secondo, conform*, ai sensi, vedi, tutt*, completo, completa, legale,
    ufficiale, principal*, commerciale, commerciali, finito, finiti, sfuso, sfusa, tal quale, studio, valutazione,
    analisi, calcolo, analisi del ciclo di vita, uni, parzial*, scheda, foglio, tabella, questionario, riepilogo,
    emess*, origine, d'origine, fonte, fonti, tipo, tipologia, incorporat*, cumulat*, unitari*, acquistat*, generato,
    generata, generati, generate, legato, legata, legati, legate, utilizzato, utilizzata, utilizzati, utilizzate,
    impiegato, impiegata, impiegate, attribuibil*, attribuit*, imputabil*, stimat*, misurato, misurata, misurati,
    misurate, determinat*, rilevat*, consolidat*, provenient*, conness*, correlat*, causat*, inerent*, risultant*,
    ammonta, ammontano, netto, netta, netti, nette, specifiche, livello, bilancio, inventario, catalogo, ns,
    dichiarante, compilatrice, oggetto dello studio, oggetto di studio, oggetto di analisi, in oggetto, si riferisc*,
    si intend*, rif, indicate, indichi, inserite, inserisci, specificate, potete, può, vendete, producete, qui, esatto,
    esatta, commercializzat*, offert*, propost*, disponete, vengono, all, col, mio, mia, esteso, estesa, stima,
    anagrafica, dati di attività, dal calcolo, dallo studio, per l'analisi, per l'intero, per l'intera, per
    l'elaborazione, espress* come, espress* al
  per: per ogni, per ciascun*, ogni, a, al, alla
  refers_to: >-
    a, al, alla, su, riferit* a, riferit* ad, riferit* al, rapportat* a, rapportat* ad, rapportat* al, normalizzat* a,
    normalizzat* ad, normalizzat* al, relativ* a, relativ* ad, relativ* al, si riferisc* a, si riferisc* ad,
    si riferisc* al, sulla base di, in base a, basat* su, valid* per, ricondott* a, ricondott* ad, ricondott* al,
    si intend* per, si riferiscono a, si riferiscono ad, si riferiscono al, espress* su, riferit* alla, espress* sul,
    espress* sulla
  one: un, uno, una, un singolo, una singola, singolo, singola
  thousand: >-
    mille, mila, migliaia, migliaio, migliaio
  multiplier: >-
    milion*, miliard*, mln, mld, cento, centinai*, dieci, decin*, moltiplica* per, divis* per, dividere per,
    moltiplicatore, fattore di scala, carbonio equivalente
  including: >-
    incluso, inclusa, inclusi, incluse, includendo, includono, compreso, compresa, compresi, comprese, comprende,
    comprensiv*, con, più, dopo, tenendo conto, comprendente, comprendono, considerando
  excluding: >-
    escluso, esclusa, esclusi, escluse, escludendo, esclude, escludono, escl, senza, senza considerare, senza contare,
    senza includere, a esclusione, ad esclusione, con esclusione, eccetto, tranne, salvo, prima di, prima del,
    prima della, prima dell, prima dei, prima degli, prima delle, non include, non includono, non comprende,
    non inclus*, non compres*, non tiene conto, non tengono conto, non considera, non comprendono, fatta eccezione per,
    ad eccezione, a eccezione
  including_after: incluso, inclusa, inclusi, incluse, compreso, compresa, compresi, comprese, conteggiat*
  excluding_after: >-
    escluso, esclusa, esclusi, escluse, non inclus*, non compres*, non considerat*, non conteggiat*, omess*,
    non sono inclus*, non sono compres*, non sono considerat*, non sono conteggiat*, non è inclus*, non è compres*,
    non è considerat*, non è conteggiat*, non contabilizzat*
  of_which: di cui, dei quali, delle quali
  not: né, mai, nessun*, invece di, anziché
  only: solo, soltanto, solamente, unicamente, esclusivamente

  footprint: >-
    impronta, impronte, impront* di carbonio, impront* carbonica, impront* carbonio, impront* di co2, impront* co2,
    impront* climatica, potenziale di riscaldamento, potenziale di riscaldamento globale, riscaldamento globale,
    cambiament* climatic*, effetto serra, impatto climatico, impatto sul clima, impatto carbonico, intensità carbonica,
    intensità di carbonio, intensità emissiva, intensità di emission*, intensità di co2, fattor* di emission*,
    fattor* d'emission*, fattor* emission*, fattor* emissiv*, fe, carbonio incorporato, bilancio di carbonio,
    bilancio di co2, indice di carbonio, indice di co2, indice co2, indicatore di carbonio, indicatore di co2,
    indicatore co2, carico di carbonio, carico di co2, carico co2, indicatore gwp, indicatore cambiamento climatico,
    contributo al cambiament* climatic*, contributo ai cambiament* climatic*, contributo al riscaldamento globale,
    contributo all'effetto serra, potenziale effetto serra, potenziale di effetto serra, surriscaldamento globale,
    quantità di co2, quantità di co2e, quantità di emissioni, quantità di gas serra, contenuto di co2e,
    coefficient* di emission*, coefficient* emissiv*, impronta di gas serra,
    potenziale di riscaldamento globale a 100 anni, potenziale di riscaldamento globale su 100 anni, gwp a 100 anni,
    gwp su 100 anni, gwp 100 anni, impatto di carbonio, impatto co2, fatt emiss, carbonio inglobato
  emissions: >-
    emissione, emissioni, ges, gas serra, gas a effetto serra, gas ad effetto serra, gas climalteranti, climalterant*,
    emissioni di carbonio, impatto, impatti, emiss, emissioni prodotte, intensità ghg, intensità di gas serra
  equivalent: equivalente, equivalenti
  co2: anidride carbonica, biossido di carbonio, diossido di carbonio
  value: >-
    valore, valori, risultat*, rispost*, dato, dati, cifra, risposta del fornitore, val, esito, riscontro,
    valore numerico, vs risposta, a cura del fornitore
  total: >-
    totale, totali, somma, complessiv*, globale, aggregat*, in totale, totale generale, totale complessivo,
    totale netto, tutte le fasi, totale fase di prodotto, totale modul*, sommatoria
  subtotal: subtotale, totale parziale, somma parziale
  average: media, medio, medie, mediana, ponderat*, media ponderata, media pesata, minim*, massim*
  fossil: fossile, fossili, combustibil* fossil*, non biogenic*, foss, quota fossile, parte fossile
  biogenic: >-
    biogenico, biogenica, biogenici, biogeniche, biogeno, biogena, biogeni, biogene, biomassa, biotic*, biog,
    origine biologica, quota biogenica, parte biogenica
  uptake: >-
    assorbiment*, assorbit*, rimozion*, rimoss*, sequestr*, stoccat*, immagazzinat*, stoccaggio di carbonio,
    stoccaggio di co2, stoccaggio del carbonio, stoccaggio del co2, fissazione, biogenic* catturat*, biogenic* fissat*,
    co2 fissat*, carbonio fissat*, sottratt* all'atmosfera, sottratt* dall'atmosfera, cattura biogenica,
    stoccaggio biogenico
  land_use_change: >-
    cambi* di uso del suolo, cambi* d'uso del suolo, cambi* dell'uso del suolo, cambi* nell'uso del suolo,
    cambi* uso del suolo, cambiament* di uso del suolo, cambiament* d'uso del suolo, cambiament* dell'uso del suolo,
    cambiament* nell'uso del suolo, cambiament* uso del suolo, cambi* dirett* di uso del suolo,
    cambi* dirett* dell'uso del suolo, cambiament* dirett* di uso del suolo, cambiament* dirett* dell'uso del suolo,
    cambi* di destinazione d'uso del suolo, cambiament* di destinazione d'uso del suolo, uso del suolo,
    uso del suolo e cambio di uso del suolo, uso del suolo e cambio dell'uso del suolo,
    uso del suolo e cambiamento di uso del suolo, uso del suolo e cambiamento dell'uso del suolo,
    trasformazione del suolo, deforestazione, variazion* d'uso del suolo, variazion* di uso del suolo,
    variazion* dell'uso del suolo, variazion* nell'uso del suolo, modific* d'uso del suolo, modific* di uso del suolo,
    modific* dell'uso del suolo, modific* nell'uso del suolo, cambi* d'uso dei terreni, cambi* d'uso del terreno,
    cambi* d'uso dei suoli, cambi* di uso dei terreni, cambi* di uso del terreno, cambi* di uso dei suoli,
    cambi* dell'uso dei terreni, cambi* dell'uso del terreno, cambi* dell'uso dei suoli, cambiament* d'uso dei terreni,
    cambiament* d'uso del terreno, cambiament* d'uso dei suoli, cambiament* di uso dei terreni,
    cambiament* di uso del terreno, cambiament* di uso dei suoli, cambiament* dell'uso dei terreni,
    cambiament* dell'uso del terreno, cambiament* dell'uso dei suoli, cambi* uso suolo, uso suolo,
    uso e trasformazione del suolo, uso e cambio d'uso del suolo, uso e cambiamento d'uso del suolo,
    conversione del suolo, conversione dei terreni, disboscamento, utilizzo del suolo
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
    fuggitiv*, credito, crediti, in sito, emissioni ghg dirette, emissioni di gas serra dirette, emissioni co2 dirette,
    emissioni di co2 dirette, materie prime, materia prima, cottura, essiccazione, essiccamento, macinazione,
    frantumazione, atomizzazione, smaltatura, laminazione, trafilatura, tintura, filatura, tessitura, finissaggio,
    concia, lavorazion* meccanic*, stampaggio, stampaggio a iniezione, estrusione, pressofusione, forgiatura, saldatura,
    verniciatura, zincatura, elettrolisi, distillazione, fermentazione, polimerizzazione, calcinazione,
    decarbonatazione, lavaggio, taglio, trattament* superficial*, trattament* termic*, additivi, fertilizzanti, concimi,
    sementi, trasport* intern*, movimentazione, sfridi, perdite, gas refrigerant*, refrigerazione, aria compressa,
    gasolio, process* produttiv*, fase produttiva, materiali acquistati, beni acquistati, fas* a monte, precursor*,
    generatore
  later_stage: >-
    uso, d'uso, utilizzo, fase d'uso, fase di uso, fase di utilizzo, fine vita, smaltimento, incenerimento, discarica,
    riciclo, riciclaggio, installazione, posa, costruzione, demolizione, manutenzione, modulo d, con opzioni,
    benefici e carichi, riparazione, ristrutturazione, riuso, riutilizzo, recupero, decostruzione
  cradle: culla, dall'estrazione, dall'estrazione delle materie prime, dal campo, dalla miniera, dalla cava
  gate: >-
    cancello, cancelli, porta, cancell* della fabbrica, cancell* dello stabilimento, cancell* di fabbrica,
    uscita della fabbrica, uscita dello stabilimento, uscita di fabbrica, uscita dallo stabilimento, al cancello,
    ai cancelli, alla porta, cancell* aziendal*, uscita dalla fabbrica, uscita dall'impianto, uscita dal sito,
    uscita stabilimento, uscita dal nostro stabilimento, ingresso dello stabilimento
  grave: tomba

  supplier: fornitor*, fornitrice, venditor*, forn, terzista, subfornitor*, sub fornitor*, fornit
  manufacturer: >-
    produttor*, produttrice, fabbricant*, azienda, aziende, società, impresa, ditta, organizzazione, ente,
    ragione sociale, rag soc, denominazione sociale, titolare della dichiarazione, proprietario della dichiarazione,
    prodotto da, fabbricato da, emesso da, fornito da, rag sociale, nome aziendale, denominazione aziendale,
    titolare epd, titolare dell'epd, proprietario epd, proprietario dell'epd, costruttore, cooperativa, consorzio,
    per l'azienda, per l'impresa
  customer: >-
    cliente, clienti, acquirent*, committent*, destinatari*, richiedente, preparato per, richiesto da, spett le,
    spettabile
  product: >-
    prodotto, prodotti, articol*, materiale, materia prima, merce, merci, componente, sostanza, grado, modello, marca,
    marchio, variante, referenza, prodotto chimico, prodotto dichiarato, prodotto di riferimento, lega, leghe, varietà,
    cultivar, vitigno, filato, filati, tessuto, tessuti, mescola, mescole, compound, getto, getti, profilato, profilati,
    particolare, manufatt*, semilavorat*, ricetta, formulato, pellame, bene, servizio, art, referenze, qualità acciaio,
    qualità di acciaio, qualità d'acciaio, tipo acciaio, tipo di acciaio, tipo d'acciaio, grado acciaio,
    grado di acciaio, grado d'acciaio, marca acciaio, marca di acciaio, marca d'acciaio, tipo di cemento, tipo di carta,
    tipo di calcestruzzo, tipo di vetro, tipo di resina, qualità di cemento, qualità di carta, qualità di calcestruzzo,
    qualità di vetro, qualità di resina, specie legnosa, prodotto venduto, prodotto consegnato, articolo venduto,
    articolo consegnato, per l'articolo
  name: >-
    nome, nomi, denominazione, designazione, nominativo, nome commerciale, denom, denominaz, denominazione di vendita,
    si chiama, resina, dicitura, nome tecnico
  description: descrizion*, descriz, testo, testo breve, descrizione, des, descrizione breve, qualità
  id: >-
    codice, codici, cod, identificativ*, identificazione, numero, n, n°, rif, riferimento, sigla, matricola, codifica,
    codice a barre, codice interno, cod interno, numero interno, rif interno, vs codice, vs cod, vs rif, ns codice,
    ns cod, ns rif, codice sap, codice conto
  facility: >-
    stabiliment*, impiant*, sito, siti, fabbrica, sede, luogo, ubicazione, raffineria, acciaieria, sito di produzione,
    stabilimento di produzione, impianto di produzione, luogo di produzione, sito produttivo, stabilimento produttivo,
    impianto produttivo, unità produttiva, sede produttiva, luogo di fabbricazione, prodotto presso, per l'impianto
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
    base di riferimento, unità di calcolo, unità di rif, unità rif, unità di rendicontazione, unità dich,
    grandezza di riferimento, q tà rif, q tà di rif, q tà di riferimento, qtà rif, qtà di rif, qtà di riferimento,
    quantità rif, quantità di rif, um di riferimento, um base, um dichiarata, u m di riferimento, u m base,
    u m dichiarata, unità di misura di riferimento, unità di misura base, unità di misura dichiarata,
    quantità si riferisce l'impronta, quantità si riferisce l'impronta di carbonio, quantità si riferisce il valore,
    quantità si riferisce il risultato, quantità si riferiscono i valori, quantità si riferiscono i risultati,
    quantità si riferiscono i dati
  functional_unit: unità funzional*, uf
  basis: riferit* a, si riferisc* a, espress* per, si riferiscono a
  unit: unità, unità di misura, unità misura, misura, um, u m, udm, u d m, un mis, unità di mis, unità mis, u mis
  amount: quantità, quantitativ*, qtà, q tà, qt, volumi, tonnellaggio
  mass: >-
    massa, peso, peso netto, peso unitario, massa netta, grammatura, fattore di conversione a 1 kg, pesa, p netto,
    massa areica, massa superficiale, massa lineica, massa lineare, peso pezzo, peso lineare, peso superficiale,
    peso medio, massa media
  density: >-
    densità, densità apparente, massa volumica, peso specifico, massa vol, peso di volume, peso spec, peso volumico,
    massa specifica, dens, densità a 15 °C, densità a 20 °C, densità a 23 °C, densità a 25 °C, peso specifico a 15 °C,
    peso specifico a 20 °C, peso specifico a 23 °C, peso specifico a 25 °C
  container: >-
    fusto, fusti, fustin*, sacco, sacchi, sacchett*, saccon*, cisterna, cisternett*, bancal*, pedan*, secchi*, latta,
    lattin*, tanica, taniche, bottigli*, flacon*, scatol*, cartone, cartoni, cassa, casse, rotol*, bobin*, foglio,
    lastr*, pacco, pacchi, confezione, confezioni, conf, collo, colli, contenitor*, baril*, lotto, lotti, camion,
    autobotte, balla, paio, coppia, dozzina, tubo, cartuccia, ordine, consegna, quintal*, q li, vaschett*, busta,
    buste, barattol*, vasett*, bidone, bidoni, damigian*, botte, cassett*, cassone, cassoni, rocca, rocche, matass*,
    pezza, pezze, risma, risme, fascio, fasci, pannell*, astucci*, fardell*, vagone, balle, paia, bombol*, partita, q
    le, q li, quintal*, secchio, bottiglia
  portion: >-
    secco, secca, sostanza secca, materia secca, massa secca, base secca, peso secco, residuo secco, ss, attivo, attiva,
    sostanza attiva, materia attiva, principio attivo, solidi, anidro, anidra, puro, pura, metallo contenuto, azoto,
    protein*, s s, materia grassa, estratto secco, alcol puro, alcol anidro, prodotto puro, metallo puro, fibra secca,
    secco all'aria, unità di azoto, unità fertilizzant*, sostanza pura

  period: >-
    periodo, periodi, intervallo, arco temporal*, copertura temporal*, ambito temporal*, confin* temporal*,
    orizzonte temporal*, raccolta dati, raccolta dei dati, mesi, periodo di osservazione, periodo di rilevazione,
    periodo di monitoraggio, periodo di competenza, periodo di misura, periodo di misurazione, periodo temporale,
    i trimestri, i semestri
  year: >-
    anno, anni, annualità, anno solare, anno civile, anno base, annata, anno di competenza, anno di rilevazione,
    anno di raccolta, anno di osservazione, anno di monitoraggio, per l'anno
  fiscal_year: >-
    esercizio, anno fiscale, anno finanziario, anno contabile, esercizio fiscale, esercizio finanziario,
    esercizio contabile, campagna, stagione, per l'esercizio
  year_ending: >-
    esercizio chiuso al, esercizio chiuso il, esercizio terminato al, esercizio terminato il, anno chiuso al,
    anno chiuso il, anno terminato al, anno terminato il, 12 mesi al, 12 mesi fino al
  quarter: trimestr*, trim, t
  half_year: semestr*, sem, s, metà
  first: primo, prima, i
  second: secondo, seconda, ii
  third: terzo, terza, iii
  fourth: quarto, quarta, iv
  start: inizio, d'inizio, iniziale, dal, a partire da, a partire dal, primo giorno, tra, decorrenza
  end: fine, termine, al, fino, fino a, fino al, ultimo giorno
  date: data, giorno, in data
  calculated: calcolo, calcolat*, valutazione, studio, elaborazione

  boundary: >-
    confine, confini, confin* del sistema, confin* di sistema, limit* del sistema, limit* di sistema,
    perimetro del sistema, perimetro di sistema, confini dello studio, confini lca, limiti dello studio,
    limiti dell'analisi, limiti del calcolo, estensione dell'analisi, estensione dello studio, frontier* del sistema,
    fasi del ciclo di vita coperte, fasi del ciclo di vita sono coperte, fasi del ciclo di vita incluse,
    fasi del ciclo di vita sono incluse, fasi del ciclo di vita considerate, fasi del ciclo di vita sono considerate,
    perimetro dell'impronta, perimetro dell'impronta di carbonio, perimetro della cfp, perimetro del pcf,
    perimetro delle emissioni, ambito dell'impronta, ambito dell'impronta di carbonio, ambito della cfp, ambito del pcf,
    ambito delle emissioni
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
  comments: >-
    commento, commenti, nota, osservazion*, annotazion*, informazioni aggiuntive, ulteriori informazioni, oss,
    precisazion*, chiariment*, ipotesi, assunzioni, note aggiuntive, commenti aggiuntivi

  label: >-
    indicatore, indicatori, parametr*, domand*, campo, campi, voce, voci, attributo, attributi, proprietà, categoria,
    categorie, categori* di impatto, categori* d'impatto, indicator* ambiental*, impatt* ambiental*, caratteristic*,
    criterio, aspetto, argomento, dato, descrizione, requisit*, elemento, tipo di emission*, fonte di emission*,
    categoria di emission*, quesit*, grandezza, punto, indicator* di impatto, indicator* d'impatto,
    informazion* richiest*, dat* richiest*
  stage_label: >-
    fase, fasi, stadio, modulo, moduli, fase del ciclo di vita, fasi del ciclo di vita, stadio del ciclo di vita,
    modul* del ciclo di vita, fase del processo, fase di processo, tappa, tappe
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
    correzione, rettifica, errata corrige, valore corretto, deve intendersi, corretto in, errore, errato, errata,
    refuso, leggasi, si legga, dovrebbe essere, rettificat*, annulla e sostituisce, valore esatto, nuovo valore
  not_actual: >-
    obiettivo, previsione, obsolet*, ritirat*, obiettivi, previsioni, previsional*, proiezion*, superat*, annullat*,
    sostituit*, scadut*, simulazione, vecchio valore
  raw_materials: >-
    materi* prim*, materie prime, materia prima, a monte, fas* a monte, materiali acquistati, beni acquistati, mp,
    precursor*, catena di fornitura
  net_mass: >-
    peso netto, contenuto netto, p netto, massa netta, quantità netta, peso senza imballo, peso senza imballaggio, peso
    escluso imballo, peso escluso imballaggio, massa senza imballo, massa senza imballaggio, massa escluso imballo,
    massa escluso imballaggio, peso al netto dell'imballo, peso netto unitario, contenuto netto
  product_id: >-
    rif articolo, rif prodotto, riferimento articolo, riferimento prodotto, n particolare, n articolo, nr particolare,
    nr articolo
  deducted: >-
    detratt*, dedott*, sottratt*, scomputat*, decurtat*, stornat*, detrazione, al netto di, al netto del,
    al netto della, al netto dei, al netto degli, al netto delle, al netto dell
  on_top: >-
    da aggiungere, aggiuntiv*, da sommare, in aggiunta, in più, va aggiunt*, vanno aggiunt*, addizional*,
    riportat* a parte, riportat* separatamente, indicat* a parte, indicat* separatamente
  swapped: >-
    invertit*, scambiat*
  row: >-
    righe, colonne
  current: >-
    attuale, attualmente, oggi
  surcharge: >-
    maggiorazion*, supplement*, da sommare
  avoided: >-
    evitat*, risparmi*
  own_operations: >-
    elettricità, energia elettrica, gas, metano
  made_of: >-
    lega, leghe
  packaging: >-
    imballaggi*, imballo
  size: >-
    formato
  bought_in: >-
    acquistat*
  counted_as: >-
    espress* come, espress* al
  group: >-
    prodotti, gamma
  placeholder: >-
    fittizio, segnaposto
  factor: >-
    fattore
  gross: >-
    lordo, lordi
  author: >-
    redatto da, preparato da, compilato da, rilasciato a, mittente
  adviser: >-
    consulenz*, certificazion*
  not_ours: >-
    concorren*, altri produttori, media di settore, media del settore, media di mercato, per confronto
  inputs: >-
    materie prime acquistate, materiali acquistati, fattori utilizzati, distinta base, fattori di emissione
  after_the_cradle: >-
    dal ricevimento, dalla ricezione, fornito dal cliente, fornita dal cliente
  data: >-
    dati, produzione, studio
  tare: >-
    tara, peso a vuoto
  product_line: >-
    gamma, serie
  apart: >-
    separatamente, a titolo informativo
  filling: >-
    peso di riempimento
  material: >-
    materiale
  vehicle: >-
    trasporto, camion, autobotte
  price: >-
    listino, prezz*, offerta
  piece_mass: >-
    peso unitario
  vessel: >-
    sacco, fusto, secchio, bottiglia, tanica
  pack_size: >-
    formato
  counted: >-
    dichiarat*, calcolat*
  salutation: >-
    gentil*, egregi*, spettabile
  empty: >-
    vuot*
  delivered: >-
    franco destino, reso
  study: >-
    studio, rapporto
  further: >-
    ulterior*, aggiungere, aggiunge
  these: >-
    si tratta, questi sono, questa tabella
  is: >-
    sono, indicano
  as: >-
    come
  covers: >-
    copre, coprono
  missing: >-
    mancano, mancant*, non disponibil*
  where: >-
    se, dove, quando
  own: >-
    propri*
  customers_own: >-
    conto lavoro, materiale del cliente
  offset: >-
    compensazione
  credit: >-
    credit*
  relative: >-
    riduzion*, differenz*
  lower: >-
    inferior*, superior*
  outdated: >-
    vecchi*
  add: >-
    aggiungere
  as_sold: >-
    tal quale
  basis_word: >-
    base
  contained: >-
    contenuto
  concentrate: >-
    concentrato
  uncounted: >-
    non è inclus*, non sono inclus*, non conteggiat*
  energy: >-
    energia
  yours: >-
    vostr*
  expected: >-
    previst*, attes*
  with: >-
    con
  upon: >-
    su, sul
  green: >-
    rinnovabil*
  revised: >-
    ricalcolat*, nuovo valore
  prepared_for: >-
    redatto per
  apiece: >-
    cadauno, cad, unitaria
  afterlife: >-
    fine vita
  pending: >-
    non ancora calcolat*
  certificate: >-
    certificato
  issued_to: >-
    rilasciato a
  that: >-
    questa
  once: >-
    dopo, dal
  grade: >-
    grado
  comparison: >-
    precedent*, prec, scorso, scorsa, vecchi*, superat*, obiettiv*, prevision*, previst*, pianificat*, proiezion*,
    settore, settorial*, mercato, generico, generica, generici, convenzional*, tradizional*, concorren*, confronto,
    comparazione, rispetto, variazion*, differenz*, scostament*, deviazione, andamento, tendenza, riduzion*, risparmi*,
    evitat*, migliorament*, incertezza, tolleranza, limite, soglia, predefinit*, valore di default, valore di
    riferimento, riferimento fossile, equivalente fossile, scenari, vergine, vergini, material* vergin*, prodotto
    standard, atteso, attesa, attesi, attese, simulazione, letteratura, media europea, media nazionale, media mondiale,
    storico, comparativ*, diminuzion*, traguardo, obiettivi, previsioni, previsione, obiettivo, previsional*,
    vantaggi*, sostituit*
  turnover: >-
    annuo, annua, annui, annue, annuale, annuali, annualmente, all'anno, per anno, mensil*, al mese, consegnat*,
    spedit*, vendut*, vendita, vendite, ordinat*, ordini, acquistat*, acquisto, acquisti, fornita, fornite, fornitur*,
    prodotta, prodotte, volum* di produzione, volum* prodott*, assolut*, aziendal*, fattura, fatture, contratt*
  impact: >-
    acidificazione, eutrofizzazione, ozono, esaurimento, impoverimento, abiotic*, risors*, tossicità, ecotossicità,
    particolato, ionizzant*, radiazion*, fotochimic*, acqua, acque, acqua dolce, idric*, marino, marina, terrestr*,
    energia primaria, fabbisogno, consumo, consumi, occupazione del suolo, impronta idrica, impronta ambientale,
    impronta ecologica, cov, covnm, biodiversità, rinnovabil*, cattura, tecnologic*, tep, polveri, rifiuti pericolosi,
    rifiuti non pericolosi, rifiuti radioattivi, energia esportata, componenti per il riutilizzo,
    componenti per il riuso, materiali per il riciclo, materiali per il riciclaggio,
    materiali per il recupero energetico, inquinant*, formaldeide, emissioni sonore, emissioni acustiche, cancerogen*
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
    allegat*, strumento, distanza, regione, dipendenti, riservat*, verificatore, operatore, umidità,
    specifiche tecniche, qualità dei dati, qualità del dato, qualità dati, infiammabilità, punto di fusione,
    punto di ebollizione, punto di rammollimento, temperatur*, resistenz*, fluidità, pagament*, durezza, granulometria,
    conducibilità, conduttività, ceneri, allungamento, porosità, ph, odore, finitura, solubilità, tensione, potenza,
    pressione, ritiro, resa, titolo, ddt, bolla, quote, ets, disponibilità, data di compilazione, data compilazione,
    garanzia, allergen*, margine, acconto, iban, rea, capitale sociale, composizione, contributo conai,
    numero di impronte, numero impronte, impronta a terra, numero di serie, impiegati, addetti
  "yes": >-
    sì, s, vero, verificat*, certificat*, convalidat*, limitato, limitata, ragionevole, verificato, verificata,
    verificati, verificate
  "no": >-
    falso, nessuno, nessuna, non ancora, non verificat*, in corso, in attesa, previst*, autodichiara*, autodichiarazione
  unknown: >-
    sconosciut*, non noto, non nota, non disponibil*, non applicabil*, non pertinente, non calcolat*, non valutat*,
    non dichiarat*, non pervenut*, non determinat*, nessun dato, n/d, n c, n p, da confermare, da definire,
    da determinare, da calcolare

choices:
  boundary:
    cradle-to-gate: >-
      a1 a a3, franco fabbrica, fase di prodotto, a1 ad a3, franco stabilimento, franco partenza,
      franco ns stabilimento
    cradle-to-customer: a1 a a4, culla al cantiere, culla alla consegna, franco cliente, franco destino, a1 ad a4
    cradle-to-grave: >-
      a1 a c4, intero ciclo di vita, ciclo di vita completo, tutto il ciclo di vita, culla al fine vita,
      culla a fine vita, culla alla fine vita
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
  kg: chilogramm*, kilogramm*, chilo, chili, kg netto, kg venduto, kg consegnato
  t: tonnellat*, tonnellat* metric*, tonn, ton, tonnellata prodotta, tonnellata venduta, tonnellata consegnata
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
