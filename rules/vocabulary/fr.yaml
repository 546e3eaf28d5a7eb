# French. English is read beside it, so the words that both share are left out.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: French
decimal_mark: comma

words:
  filler: >-
    le, la, les, l, un, une, des, du, de, d, au, aux, et, ou, dans, sur, pour, par, avec, chez, comme, ce, cet, cette,
    ces, ceci, celui, celle, son, sa, ses, notre, nos, votre, vos, leur, leurs, nous, vous, il, ils, elle, elles, se,
    s, y, ne, n, que, qu, qui, quoi, quel, quels, quelle, quelles, lequel, laquelle, lesquel*, auquel, auxquel*, quand,
    comment, combien, est, sont, était, étaient, été, être, ont, avez, avons, a t il, a t elle, c'est, s'agit, merci,
    veuillez, prière, svp, s'il vous plaît, indiqu*, précisé*, renseigné*, saisi*, donner, donnez, sélectionn*,
    choisi*, compléter, complétez, remplir, mentionn*, exprim*, présenté*, communiqué*, déclaré*, utilisé*, appliqué*,
    couvert*, considér*, retenu*, suivi*, évalué*, calculé*, étudié*, obtenu*, réalisé*, effectué*, concern*, requis*,
    obligatoire*, facultati*, optionnel*, si, le cas échéant, éventuel*, disponible*, connu*, donnée, données,
    informations, renseignements, détail, générale, générales, généraux, rapport, déclaration, pertinent*, respecti*,
    spécifique*, réel, réelle, réels, réelles, actuel*, en vigueur, à jour, finale, finales, finaux, nette, nettes,
    nets, directe, directs, directes, lié, liée, liés, liées, associé*, relatif*, relative*, correspondant*, basée,
    basées, basés, issu, issue, issues, issus, due, dues, dus, selon, suivant, d'après, conformément, conforme*, au
    sens de, voir, ci dessous, ci dessus, tout, toute, tous, toutes, complet, complète, légale, légales, officiel*,
    principal*, principaux, commerciale, commerciales, commerciaux, fini, finis, non emballé*, vrac, étude, évaluation,
    analyse, calcul, calculs, acv, analyse de cycle de vie, analyse du cycle de vie, giec, nf, partiel*, fiche,
    feuille, tableau, formulaire, questionnaire, synthèse des résultats, résumé, récapitulatif, aperçu, émis, émise,
    émises, généré*, engendré*, origine, provenance, nature, incorporé*, cumulé*, unitaire, unitaires, acheté, achetée,
    achetés, achetées, dep, fdes, en cours, fourni, fournie, fournis, fournies, fournir, fournissez, à la, à l,
    imputable*, attribuable*, attribué*, estimé*, mesurée, mesurées, mesurés, consolidé*, déterminé*, établie,
    établies, constaté*, observé*, provenant, résultant*, induit*, occasionné*, causé*, afférent*, visé par, visée par,
    s'élève* à, s'élève, porte sur, portent, porte t elle, concernant, demandé, demandée, demandés, demandées, posée,
    apportée, proposé*, livrez, vendez, fabriquez, utilisez, pouvez, pourriez, faut, noter, notez, inscrire, inscrivez,
    reporter, reportez, entrer, entrez, ici, chaque, exact, exacte, exactes, bilan, inventaire, catalogue,
    commercialisé*, répondant*, déclarante, objet de l'étude, tel quel, telle quelle, en l'état, tel que livré, tel que
    vendu, sap, niveau, mon, ma, mes, j, je, ça, cela, se rapporte*, s'entend*, disposez, existe, t il, t elle, en tant
    que, estimatif, estimative, estimation, identité, par l'étude, par l'analyse, par l'acv, pour l'étude, pour
    l'analyse, pour l'acv, données d'activité, exprimé* en, compté* en
  per: par, pour chaque, par tranche de, au, à la, aux
  refers_to: >-
    pour, au, à la, rapporté* à, rapporté* au, ramené* à, ramené* au, normalisé* à, normalisé* au, se rapporte* à,
    se rapporte* au, se réfère* à, se réfère* au, s'applique* à, s'entend* pour, correspond* à, sur la base de,
    sur la base d', basé* sur, valable* pour, aux, s'entendent pour, s'entendent par, rapporté* aux, ramené* aux,
    exprimé* sur
  one: un, une, un seul, une seule
  thousand: >-
    mille, millier, milliers, millier
  multiplier: >-
    milliard*, cent, cents, centaine*, dix, dizaine*, multipli* par, divis* par, multiplicateur,
    coefficient multiplicateur, facteur d'échelle, équivalent* carbone, éq carbone, éq c
  including: >-
    y compris, y c, yc, incluant, en incluant, inclus, incluse, incluses, inclut, incluent, comprenant, comprend,
    comprennent, intégrant, avec, après, après déduction, déduction faite, net de, net des, net du, nette* de,
    nette* des, tenant compte, en tenant compte, compte tenu, avec prise en compte, en intégrant, en comptant,
    en prenant en compte, englobant
  excluding: >-
    hors, sans, excluant, en excluant, exclut, excluent, à l'exclusion, à l'exception, sauf, excepté, hormis, avant,
    avant déduction, non compris*, n'inclut pas, n'incluent pas, n'incluant pas, ne comprend pas, ne comprennent pas,
    ne comprenant pas, sans compter, sans inclure, sans tenir compte, sans prise en compte, en dehors,
    ne tient pas compte, ne tiennent pas compte, ne prend pas en compte, abstraction faite, mis à part, à part,
    ne couvre pas
  including_after: inclus, incluse, incluses, compris, comprise, comprises, pris* en compte, comptabilisé*, déduit*
  excluding_after: >-
    exclu, exclue, exclus, exclues, non inclus*, non compris*, non comptabilisé*, non couvert*, non déduit*,
    non pris* en compte, pas inclus*, pas compris*, pas pris* en compte, omis, omise, omises, hors périmètre,
    non intégré*, pas comptabilisé*, pas intégré*, non compté*, pas compté*
  of_which: dont, parmi lesquel*
  not: pas, aucun, aucune, jamais, ni, plutôt que, au lieu de
  only: >-
    seulement, uniquement, seul, seule, seuls, seules, exclusivement, seul, seule, seuls, seules

  footprint: >-
    empreinte*, empreinte* carbone, empreinte* co2, empreinte* co2e, empreinte* ges, empreinte* climat*,
    empreinte* de carbone, empreinte* en carbone, ecp, bilan* carbone, bilan* co2, bilan* ges, prg, prg100, prg 100,
    prg 100 ans, prg à 100 ans, prp, prp100, prp 100, potentiel de réchauffement, potentiel de réchauffement global,
    potentiel de réchauffement planétaire, pouvoir de réchauffement, pouvoir de réchauffement global,
    pouvoir de réchauffement planétaire, potentiel de réchauffement climatique, réchauffement climatique,
    réchauffement global, réchauffement planétaire, changement* climatique*, effet de serre, impact* carbone,
    impact* climat*, impact* ges, impact* co2, impact* sur le climat, intensité carbone, intensité carbonique,
    intensité ges, intensité co2, intensité d'émission*, intensité des émissions, facteur* d'émission*,
    facteur* émission*, facteur* carbone, facteur* co2, fe, poids carbone, poids co2, contenu co2, contenu ges,
    valeur carbone, carbone gris, empr carbone, empr co2, score carbone, score co2, indice carbone, indice co2,
    indicateur carbone, indicateur co2, charge carbone, charge co2, coût carbone, coût co2, performance carbone,
    performance co2, indicateur ges, indicateur prg, indicateur gwp, indicateur changement climatique,
    contribution au changement* climatique*, contribution aux changement* climatique*,
    contribution au réchauffement climatique, contribution à l'effet de serre, potentiel d'effet de serre,
    potentiel de changement climatique, quantité de co2, quantité de co2e, quantité de ges, quantité d'émissions,
    quantité de gaz à effet de serre, contenu en co2, contenu en ges, coefficient d'émission*, taux d'émission*,
    équivalent* co2 total, fact émission*, émissions intrinsèques, émissions grises, intensité en carbone,
    intensité en co2, intensité en ges, carbone incorporé, dérèglement climatique, prg sur 100 ans,
    prg à horizon 100 ans, prg horizon 100 ans, gwp sur 100 ans, gwp à horizon 100 ans, gwp horizon 100 ans,
    prp sur 100 ans, prp à horizon 100 ans, prp horizon 100 ans, gwp à 100 ans, gwp 100 ans,
    potentiel de réchauffement global à 100 ans, potentiel de réchauffement global sur 100 ans,
    potentiel de réchauffement climatique à 100 ans, potentiel de réchauffement climatique sur 100 ans,
    empreinte carbone à horizon 100 ans, empreinte carbone à 100 ans, empreinte carbone sur 100 ans
  emissions: >-
    ges, gaz à effet de serre, émission* de carbone, émission* carbone, impacts, rejet* de ges,
    rejet* de gaz à effet de serre, rejet* de co2, rejet* co2, émiss
  equivalent: éqt, équi
  co2: dioxyde de carbone, gaz carbonique
  value: >-
    valeur*, résultat*, chiffre, chiffres, réponse*, saisie, donnée, données, montant, nombre, votre réponse,
    réponse fournisseur, réponse du fournisseur, val, valeur numérique, valeur chiffrée,
    à renseigner par le fournisseur
  total: >-
    totaux, somme, global, globale, globales, globaux, cumul, ensemble, agrégé*, au total, total général, toutes étapes,
    toutes étapes confondues, tous postes confondus, tous postes, total étape de production
  subtotal: sous total, sous totaux, total partiel, total intermédiaire
  average: moyenne*, moyen, moyens, moy, médiane, pondéré*, moyenne pondérée, minimal*, maximal*, mini, maxi
  fossil: combustible* fossile*, non biogénique*, non biogène*, fossile, fossiles, foss, part fossile, énergie* fossile*
  biogenic: biogénique*, biogène*, biomasse, biotique*, biog, origine biologique, part biogénique
  uptake: >-
    absorptions, absorbé*, captation*, séquestré*, stocké*, stockage de carbone, stockage du carbone, stockage carbone,
    stockage de co2, stockage du co2, stockage biogénique, suppression*, prélèvement* de co2, prélèvement* du co2,
    puits, retrait* de co2, retrait* du co2, retrait* biogénique*, retrait* de carbone, fixation de co2,
    fixation du co2, fixation de carbone, fixation du carbone, co2 fixé, carbone fixé, biogénique fixé,
    biogénique capté, capté par la biomasse, élimination* biogénique*, élimination* de co2, élimination* de ges,
    prélèvement* biogénique*, séquestration, stockage de carbone biogénique
  land_use_change: >-
    changement* d'affectation des sols, changement* d'affectation des terres, changement* d'usage des sols,
    changement* d'usage des terres, changement* d'utilisation des sols, changement* d'utilisation des terres,
    changement* direct* d'affectation des sols, changement* direct* d'affectation des terres,
    changement* d'occupation des sols, affectation des sols, affectation des terres, usage des sols, usage des terres,
    utilisation des sols, utilisation des terres, occupation des sols et transformation de l'occupation des sols,
    transformation des sols, transformation des terres, conversion des terres, casd, utcatf, utcf, déboisement,
    changement* d'usage du sol, changement* d'affectation du sol, changement* d'utilisation du sol,
    occupation des sols et transformation des sols, occupation et transformation des sols,
    changement* direct* d'usage des sols, changement* direct* d'usage des terres,
    changement* direct* d'utilisation des sols, changement* direct* d'utilisation des terres, conversion des sols,
    émissions cas, utilisation et changement d'affectation des sols, utilisation et changement d'affectation des terres,
    usage et changement d'affectation des sols, usage et changement d'affectation des terres
  indirect: indirecte, indirects, indirectes, indir
  carbon: carbone
  content: teneur*, contenu*, stocké dans le produit
  share: part, parts, quote part, pourcentage*, taux
  delivery: >-
    livraison*, transport* aval, transport* sortant*, logistique aval, logistique sortant*, fret aval, fret sortant*,
    transport* client*, transport* vers le client, transport* vers les clients, transport* au client,
    transport* chez le client, transport* jusqu'au client, transport* vers votre site, transport* jusqu'au chantier,
    transport* vers le chantier, acheminement au client, acheminement vers le client, expédition*
  stage: >-
    matière* première*, matières, matériaux, mp, approvisionnement*, appro, achats, intrant*, prétraitement,
    précurseur*, amont, aval, chaîne d'approvisionnement, fret, logistique, acheminement, entrant*, fabrication,
    transformation, procédé*, traitement, opérations propres, mélange, formulation, synthèse, raffinage, assemblage,
    remplissage, fusion, fonderie, culture, élevage, agricole*, emballage*, conditionnement, énergie*, électricité,
    chaleur, vapeur, combustible*, carburant*, gaz naturel, utilités, auxiliaire*, consommable*, déchet*, eaux usées,
    effluent*, entreposage, stockage, autre, autres, divers, frais généraux, immobilisation*, biens d'équipement,
    gestion des terres, gestion des sols, émissions directes, protoxyde d'azote, fugitive*, sur site, scope* 1 et 2,
    émissions ges directes, émissions de ges directes, émissions co2 directes, émissions de co2 directes, cuisson,
    séchage, broyage, concassage, laminage, teinture, usinage, moulage, moulage par injection, injection, extrusion,
    filature, tissage, tricotage, tannage, ennoblissement, forgeage, emboutissage, découpe, soudage, galvanisation,
    électrolyse, distillation, fermentation, polymérisation, calcination, décarbonatation, malaxage, lavage, nettoyage,
    impression, sciage, traitement de surface, traitement thermique, additifs, adjuvants, engrais, fertilisation,
    semences, transport* interne*, manutention, pertes, chutes, rebuts, fluide* frigorigène*, réfrigération,
    air comprimé, fioul, gazole, charbon, déplacements, méthane, matières achetées, biens achetés, intrants,
    matière première, matières premières, entrepôt*
  later_stage: >-
    utilisation, phase d'utilisation, phase d'usage, étape d'utilisation, étape d'usage, vie en oeuvre, vie en œuvre,
    fin de vie, fdv, élimination, décharge, mise en décharge, enfouissement, recyclage, mise en oeuvre, mise en œuvre,
    pose, construction, déconstruction, démolition, entretien, maintenance, avec options, bénéfices et charges,
    au delà des frontières du système, réparation, remplacement, réhabilitation, réemploi, valorisation
  cradle: >-
    berceau, de l'extraction des matières premières, depuis l'extraction des matières premières, de l'extraction,
    de la mine, du champ, du puits
  gate: >-
    porte, portes, portail, porte* de l'usine, porte* d'usine, sortie usine, sortie d'usine, sortie de l'usine,
    sortie de site, sortie du site, porte de la ferme, sortie de la ferme, grille, à la porte, à la sortie usine,
    à la sortie d'usine, à la sortie de l'usine, à la porte de l'usine, à la porte d'usine, quai d'expédition,
    quai de chargement, sortie de notre usine*, sortie de notre site*, sortie de nos usine*, sortie de nos site*,
    sortie d'atelier, sortie de production, entrée de l'usine
  grave: tombe, tombeau

  supplier: >-
    fournisseur*, vendeur*, fourn, frs, frn, fournisseuse, sous traitant*, façonnier, fournis, frns, fourniss,
    metteur sur le marché
  manufacturer: >-
    fabricant*, producteur*, société*, entreprise*, compagnie, organisme, entité, entité juridique, raison sociale,
    dénomination sociale, sté, déclarant, propriétaire de la déclaration, fabriqué par, produit par, émis par,
    soumis par, fourni par, émetteur, industriel, nom de la structure, nom de votre structure,
    détenteur de la déclaration, titulaire de la déclaration, constructeur, firme, coopérative, fabr, transformateur,
    par l'entreprise, par l'organisme, par l'industriel, par l'entité
  customer: >-
    acheteur*, destinataire*, donneur d'ordre*, demandeur, préparé pour, établi pour, demandé par, à l'attention de,
    par l'acheteur, à l'attention de
  product: >-
    produit, produits, pdt, matière, matériau, matière première, marchandise*, pièce, composant*, nuance, modèle,
    marque, variante, produit chimique, produit déclaré, produit de référence, référence commerciale, alliage*,
    variété*, cépage, fil, tissu, étoffe, compound, profilé*, fourniture, denrée*, prestation, formule, recette,
    ébauche, pièce* moulée*, pièce* forgée*, pièce* usinée*, pièce* de fonderie, semi produit, sorte, spécialité,
    nuance* d'acier, nuance* d'aluminium, nuance* d'inox, type d'acier, type de papier, type de ciment, type de béton,
    type de verre, type de carton, type de résine, qualité d'acier, qualité de papier, qualité de ciment,
    qualité de béton, qualité de verre, qualité de carton, qualité de résine, qualité papier, essence de bois,
    mélange caoutchouc, matière livrée, prdt, produit livré, produit vendu, produit fabriqué, article livré,
    article vendu, article fabriqué
  name: >-
    nom, noms, dénomination, libellé*, intitulé, appellation, titre, nom commercial, désign, désig, désignation*, dénom,
    lib, libellé, libellé court, libellé long, dénomination de vente, s'appelle, se nomme, résine, nom d'usage,
    nom technique
  description: descriptif, texte, texte court, qualité, texte long, descript
  id: >-
    identifiant*, numéro*, n, n°, références, matricule, codification, code* barre*, gencod, gencode, code interne,
    référence interne, réf interne, numéro interne, n° interne, n° de compte, numéro de compte, réf catalogue, code sap,
    n° sap
  facility: >-
    usine*, établissement*, lieu, lieux, atelier, raffinerie, aciérie, localisation, emplacement, site* de production,
    lieu* de production, usine* de production, unité* de production, site* de fabrication, lieu* de fabrication,
    site industriel, fabriqué à, par l'usine
  country: >-
    pays, pays d'origine, pays de production, pays de fabrication, code pays, origine, provenance, géographie,
    zone géographique, périmètre géographique, couverture géographique, fabriqué en
  delivered_to: >-
    livré à, expédié à, site livré*, site client, site du client, site destinataire, usine livré*, usine client,
    usine du client, usine destinataire, lieu de livraison, site de livraison, adresse de livraison, point de livraison,
    site de réception

  declared_unit: >-
    unité* déclarée*, ud, unité de référence, unité de réf, quantité de référence, quantité de réf, flux de référence,
    flux de réf, unité d'analyse, unité de base, unité de déclaration, unité de produit, quantité déclarée,
    quantité de base, base de calcul, base de référence, unité de calcul, unité d'expression, unité de reporting,
    unité de compte, unité décl, unité réf, grandeur de référence, base d'expression, qté de réf, qté réf,
    qté de référence, qté de base, quantité de produit de référence, quantité se rapporte l'empreinte,
    quantité se rapporte l'empreinte carbone, quantité se rapporte la valeur, quantité se rapporte le résultat,
    quantité se rapportent les valeurs, quantité se rapportent les résultats, quantité se rapportent les données
  functional_unit: unité* fonctionnelle*, uf
  basis: par, pour, rapporté* à, ramené* à, exprimé* par, se rapporte* à
  unit: unité, unités, unité* de mesure, udm, um, mesure, u, unité de quantité, unité de mes, unité des résultats
  amount: quantité*, qté, qtés, qt
  mass: >-
    masse, poids, poids net, poids nette, poids unitaire, masse net, masse nette, masse unitaire, masse surfacique,
    masse linéique, pèse, pds net, pds unit, pds unitaire, pds pièce, poids pièce, poids surfacique, poids linéique,
    masse pièce, poids moyen, masse moyenne
  density: >-
    densité, masse volumique, densité apparente, masse volumique apparente, poids spécifique, masse vol,
    poids volumique, masse spécifique, dens, densité à 15 °C, densité à 20 °C, densité à 23 °C, densité à 25 °C,
    masse volumique à 15 °C, masse volumique à 20 °C, masse volumique à 23 °C, masse volumique à 25 °C
  container: >-
    fût, fûts, sac, sacs, sachet*, grv, palette*, seau, seaux, bidon*, bouteille*, flacon*, boîte*, caisse*, rouleau*,
    bobine*, feuille, plaque*, paquet*, colis, conteneur*, baril*, tonneau*, cuve*, citerne*, camion*, chargement*,
    pot, pots, balle*, paire*, jeu, douzaine*, cartouche*, lots, uvc, unité de vente, commande, livraison, quintal,
    quintaux, carton, cartons, barquette*, bac, bacs, pochette*, touret*, botte*, fagot*, rame, ramette*, benne*,
    wagon*, bonbonne*, jerrican*, outre, étui*, bocal, bocaux, casier*, fardeau*, gâchée, panneau, panneaux, cagette*,
    quintal, quintaux
  portion: >-
    sec, secs, sèche*, matière* sèche*, masse sèche*, base sèche*, poids sec, extrait sec, ms, matière* active*,
    substance* active*, principe actif, actif, actifs, solides, anhydre*, substance pure, pur, pure, métal contenu,
    azote, protéine*, m s, matière* grasse*, extrait* sec*, alcool pur, produit pur, métal pur, teneur active,
    fibre sèche, sec à l'air, unité* d'azote, unité* fertilisante*

  period: >-
    intervalle, plage de dates, couverture temporel*, périmètre temporel*, collecte des données, période de référence,
    période de collecte, période de déclaration, millésime, mois, période d'observation, période de mesure,
    période de relevé, période de calcul, plage temporelle, horizon des données
  year: >-
    année*, an, ans, année civile, année calendaire, année de référence, année de base, année complète,
    année de récolte, année de mesure, année d'observation, année de collecte, année de réf
  fiscal_year: >-
    exercice, exercice fiscal, exercice comptable, exercice financier, année fiscale, année comptable, année financière,
    campagne, saison
  year_ending: >-
    exercice clos le, exercice clos au, année close le, année terminée le, année se terminant le, 12 mois clos le,
    12 mois jusqu'au
  quarter: trimestre*, trim, t
  half_year: semestre*, s, sem, moitié
  first: premier, première, er, ère
  second: deuxième, seconde, 2e, 2ème, 2nd, 2nde
  third: troisième, 3e, 3ème
  fourth: quatrième, 4e, 4ème
  start: >-
    début, depuis, à partir de, à partir du, à partir d', à compter de, à compter du, commencement, premier jour, entre,
    déb
  end: fin, au, jusqu'à, jusqu'au, jusqu'aux, jusqu'en, jusque, vers, dernier jour
  date: jour, daté*, en date du
  calculated: calcul, calculé*, évaluation, étude, réalisation

  boundary: >-
    frontière*, frontière* du système, limite* du système, périmètre du système, frontière* système, limite* système,
    périmètre du cycle de vie, périmètre de l'acv, périmètre acv, limites de l'étude, limites du bilan,
    limites de l'analyse, limites du calcul, limites de l'acv, étendue de l'analyse, étendue de l'étude,
    périmètre comptabilisé, périmètre pris en compte, étapes du cycle de vie couvertes,
    étapes du cycle de vie sont couvertes, étapes du cycle de vie incluses, étapes du cycle de vie sont incluses,
    étapes du cycle de vie prises en compte, étapes du cycle de vie sont prises en compte, périmètre de l'empreinte,
    périmètre de l'empreinte carbone, périmètre du bilan carbone, périmètre du pcf, périmètre des émissions
  scope: >-
    périmètre*, portée, champ de l'étude, champ d'application, couverture, cycle de vie, étapes couvertes,
    étapes incluses, étapes prises en compte, étapes du cycle de vie, modules déclarés, étapes
  standards: norme, normes, référentiel*, ligne* directrice*, cadre, protocole*, norme* intersectorielle*
  method: méthodologie*, méthodologique*, approche, démarche, règle, règles, clé, clef, mode de calcul
  allocation: >-
    affectation, répartition, imputation, alloué*, allocation des coproduits, allocation des co produits,
    allocation entre coproduits, allocation entre co produits, affectation des coproduits, affectation des co produits,
    affectation entre coproduits, affectation entre co produits, répartition des coproduits,
    répartition des co produits, répartition entre coproduits, répartition entre co produits
  gwp: >-
    rapport giec, rapport du giec, version giec, version du giec, rapport d'évaluation, source prg, source des prg,
    version prg, version des prg, facteurs prg, facteur* de caractérisation, méthode de caractérisation,
    méthode d'impact, méthode d'évaluation des impacts, horizon temporel du prg
  pcr: rcp, règle* de catégorie* de produit*, règle* de définition des catégorie* de produit*, règle* sectorielle*
  reviewed: >-
    vérifié*, revu, revue, revue critique, audité*, certifié*, validé*, contrôlé*, tiers, tierce partie, indépendant*,
    externe*
  recycled: >-
    recyclé*, recyclat*, matière* recyclé*, matière* secondaire*, matériau* recyclé*, matériau* secondaire*, mpr,
    post consommation, ferraille*
  primary_data: donnée* primaire*
  secondary_sources: >-
    donnée* secondaire*, données d'arrière plan, base* de données, bdd, source* des facteur* d'émission*,
    source* du facteur* d'émission*, source* des fe, source* du fe, facteurs d'émission* secondaires
  offsets: compensations, compensé*, compensation carbone, crédit* carbone, crédit* de carbone
  remaining_emissions: résiduel*, restant*
  compensation_evidence: certificat* de compensation, preuve* de compensation, justificatif* de compensation
  pcf_aircraft: avion, avions, aérien*, aéronef*, transport aérien, fret aérien
  pcf_iluc: casi, changement* indirect* d'affectation des sols, changement* indirect* d'affectation des terres
  pcf_excluding_uptake: prg ges
  cpc_code: code cpc, classification centrale des produits
  boundary_note: >-
    description du périmètre, description des frontières, description des frontières du système, processus inclus,
    procédés inclus
  cutoff_emissions: émissions exclues, émissions exemptées, émissions négligées, pourcentage exempté
  mass_balanced: bilan massique, bilan de masse
  waste_incineration: incinération des déchets
  dq_technological: représentativité technologique, dqr technologique
  dq_geographical: représentativité géographique, dqr géographique
  dq_temporal: représentativité temporelle, dqr temporel*
  dq_completeness: complétude, exhaustivité, dqr complétude
  dq_reliability: fiabilité, dqr fiabilité
  comments: >-
    commentaire*, remarque*, obs, précisions, information* complémentaire*, information* supplémentaire*, rem, rq, rmq,
    comm, complément*, annotation*, hypothèse*, précision, observations

  label: >-
    indicateur*, paramètre*, champ, champs, rubrique*, attribut, propriété*, catégorie*, catégorie* d'impact*,
    indicateur* environnemental, indicateur* environnementaux, impact* environnemental, impact* environnementaux,
    caractéristique*, critère*, poste, postes, poste* d'émission*, type d'émission*, catégorie d'émission*,
    source* d'émission*, libellé, intitulé, donnée, sujet, thème, exigence*, éléments, décomposition, ventilation,
    grandeur, point, indicateur* d'impact*, renseignement* demandé*, information* demandé*, donnée* demandé*, élément
  stage_label: >-
    étape*, étape* du cycle de vie, étape* de cycle de vie, phase* du cycle de vie, phase* de cycle de vie,
    module* du cycle de vie, module* de cycle de vie, étape du procédé, étape du processus, maillon*
  numbering: >-
    n, n°, num, numéro, ligne, rang, n d'ordre, n de ligne, n° d'ordre, n° de ligne, numéro d'ordre, numéro de ligne
  example: exemple*, ex, p ex, par ex, par exemple, ligne d'exemple, fictif, fictive, à titre d'exemple
  guidance: >-
    aide, consigne*, explication*, conseil*, indication*, notice, mode d'emploi, type de donnée*, obligatoire,
    facultatif, optionnel, valeurs acceptées, valeurs autorisées, valeurs possibles, texte, texte libre, numérique,
    liste déroulante, choisir, choisissez, sélectionner, sélectionnez, saisir, veuillez, à remplir, à compléter,
    à renseigner, aaaa, jj, ne pas modifier
  correction: >-
    corrigé*, rectificatif, rectification, il faut lire, valeur correcte, bonne valeur, erreur, erroné*, lire, à
    corriger, devrait être, valeur exacte, annule et remplace, rectifié*, coquille, nouvelle valeur
  not_actual: >-
    objectif, cible, prévision*, obsolète, retiré*, objectifs, cibles, prévisionnel*, projeté*, annulé*,
    ancienne valeur, ancienne version, trajectoire, simulation, périmé, périmée, périmés, périmées, remplacé, remplacée,
    remplacés, remplacées
  raw_materials: >-
    matière* première*, amont, intrant*, intrants, matière première, matières premières, matières achetées,
    biens achetés, mp, précurseur*, chaîne d'approvisionnement, phase* amont, étape* amont
  net_mass: >-
    poids net, masse nette, contenu net, pds net, poids net unitaire, quantité nette, poids hors emballage, poids sans
    emballage, masse hors emballage, masse sans emballage, poids du produit hors emballage, poids du produit sans
    emballage, masse du produit hors emballage, masse du produit sans emballage, poids de remplissage, contenu net
  product_id: >-
    réf article, réf art, réf produit, réf pièce, réf matière, réf fournisseur, réf fabricant, référence* article,
    référence* art, référence* produit, référence* pièce, référence* matière, référence* fournisseur,
    référence* fabricant, réf de l'article, réf du produit, réf article fournisseur, réf produit fournisseur,
    référence* de l'article, référence* du produit, référence* article fournisseur, référence* produit fournisseur
  deducted: >-
    déduit*, déduction, après déduction, déduction faite, soustrait*, retranché*, défalqué*, diminué* de, minoré*,
    net de, net des, net du
  on_top: >-
    à ajouter, en sus, à rajouter, à additionner, en plus, en supplément, s'ajoute*, additionnel*, compté* à part,
    déclaré* séparément
  swapped: >-
    inversé*, interverti*, permuté*
  row: >-
    lignes, colonnes
  current: >-
    actuel*, aujourd hui
  surcharge: >-
    supplément*, majoration*, à ajouter
  avoided: >-
    évité*, évitez, économisé*, économisez
  own_operations: >-
    électricité, gaz, scope 1 et 2, scopes 1 et 2, combustible*
  upstream: >-
    amont
  made_of: >-
    alliage*, nuance*, matière, nom chimique
  packaging: >-
    emballage*, conditionnement
  size: >-
    contenance
  bought_in: >-
    acheté*
  counted_as: >-
    exprimé* en, compté* en
  group: >-
    produits, gamme
  placeholder: >-
    fictif, fictive
  factor: >-
    facteur
  gross: >-
    brut, bruts
  author: >-
    établi par, préparé par, rédigé par, rempli par, délivré à, expéditeur, émetteur
  adviser: >-
    conseil*, cabinet
  not_ours: >-
    concurren*, autres fabricants, autres producteurs, moyenne du marché, moyenne sectorielle, moyenne du secteur, à
    titre de comparaison, littérature
  inputs: >-
    intrants, matières achetées, matières premières achetées, facteurs utilisés, facteurs d'émission
  after_the_cradle: >-
    à partir de la réception, dès la réception, fourni par le client, fournie par le client, fournies par le client
  data: >-
    données, production, étude
  tare: >-
    tare, poids à vide
  product_line: >-
    gamme, collection
  apart: >-
    séparément, à titre indicatif, pour information
  filling: >-
    poids de remplissage
  material: >-
    matière, matériau
  vehicle: >-
    transport*, camion*, fret
  price: >-
    tarif*, prix, devis
  piece_mass: >-
    masse unitaire, poids unitaire
  vessel: >-
    sac, fût, seau, bouteille, bidon
  pack_size: >-
    conditionnement, contenance
  counted: >-
    déclaré*, calculé*, compté*
  salutation: >-
    madame, monsieur, cher, chère
  empty: >-
    vide*
  delivered: >-
    rendu, rendue, rendus, rendues, franco, livré à, livrée à
  study: >-
    étude, rapport
  further: >-
    supplémentaire*, ajouter, ajoute, ajoutent
  these: >-
    il s'agit, ce sont, ce tableau
  is: >-
    est, sont, indiquent
  as: >-
    en
  covers: >-
    couvre, couvrent
  missing: >-
    manquant*, non disponible*, pas disponible*
  where: >-
    si, lorsque, utilisé*
  own: >-
    propre*
  customers_own: >-
    fourni par vos soins, matière du client
  offset: >-
    compensation
  credit: >-
    crédit*
  relative: >-
    réduction*, différence*, écart*
  lower: >-
    inférieur*, supérieur*
  outdated: >-
    ancien*
  add: >-
    ajouter, ajoutez
  as_sold: >-
    tel quel, tel que livré
  basis_word: >-
    base
  contained: >-
    contenu
  concentrate: >-
    concentré
  uncounted: >-
    pas compt*, pas inclus*, pas pris* en compte, non compt*
  energy: >-
    énergie
  yours: >-
    votre, vos
  contains: >-
    compris, comprise
  freight: >-
    fret
  delivered_word: >-
    rendu, rendue
  expected: >-
    prévu*, attendu*
  with: >-
    avec
  upon: >-
    sur
  green: >-
    renouvelable*, verte
  revised: >-
    recalculé*, nouvelle valeur
  prepared_for: >-
    préparé pour
  apiece: >-
    pièce, unitaire
  afterlife: >-
    fin de vie, huile usagée
  pending: >-
    pas encore calculé*
  certificate: >-
    certificat
  issued_to: >-
    délivré à
  that: >-
    cette
  once: >-
    après, dès
  reference_size: >-
    épaisseur de référence
  comparison: >-
    précédent*, précédemment, antérieur*, année dernier, année dernière, année passé*, an dernier, an dernière, an
    passé*, n 1, n 2, ancien*, remplacé*, initial*, objectif*, cible*, prévision*, prévisionnel*, prévu*, projeté*,
    secteur, sectoriel*, moyenne du secteur, moyenne sectorielle, moyenne du marché, marché, générique*,
    conventionnel*, classique*, concurrent*, comparaison, comparatif, comparé*, par rapport, évolution, variation*,
    écart*, tendance, baisse, hausse, gain, gains, économie, économies, économisé*, évité*, amélioration, incertitude*,
    borne*, fourchette, limite, seuil*, plafond, par défaut, valeur de référence, référence fossile, équivalent
    fossile, comparateur fossile, scénarios, vierge*, matière* vierge*, matériau* vierge*, produit standard, équivalent
    vierge, équivalent conventionnel, équivalent pétrosourcé, traditionnel*, visée, attendu*, escompté*, trajectoire,
    simulation, littérature, moyenne européenne, moyenne nationale, moyenne mondiale, à titre de comparaison, pour
    mémoire, historique, réduit* de, diminution*, objectifs, cibles, avantage*, gain, remplacé*
  turnover: >-
    annuel*, annuellement, par an, par année, mensuel*, par mois, livré, livrée, livrés, livrées, expédié*, vendu*,
    vente, ventes, commandé*, commandes, acheté, achetée, achetés, achetées, achat, produite, produites,
    volume* produit*, volume* fourni*, volume* de production, tonnage* produit*, tonnage* fourni*,
    tonnage* de production, quantité* fournie*, fabriquée*, absolu*, facture*, contrat*, à l'échelle de l'entreprise,
    beges
  impact: >-
    eutrophisation, couche d'ozone, appauvrissement, épuisement, abiotique*, ressource*, toxicité, écotoxicité,
    particule*, ionisant*, rayonnement*, photochimique*, eau, eaux, eau douce, aquatique*, marin, terrestre*,
    énergie primaire, énergie grise, demande en énergie, demande d'énergie, consommation*, conso, occupation des sols,
    occupation des terres, qualité des sols, empreinte eau, empreinte hydrique, empreinte environnementale,
    empreinte écologique, score unique, pollution, prg20, prg 20, prg500, prg 500, prg à 20 ans, prg à 500 ans, cov,
    covnm, biodiversité, renouvelable*, captage, csc, technologique*, tep, poussière*, acidifiant*, déchets dangereux,
    déchets non dangereux, déchets radioactifs, énergie exportée, énergie fournie à l'extérieur,
    composants destinés à la réutilisation, matériaux destinés au recyclage,
    matériaux destinés à la récupération d'énergie, polluant*, dco, dbo, formaldéhyde, émissions sonores,
    émissions dans l'air intérieur, cancérigène*
  other: >-
    siren, siret, prix, tarif*, coût*, dépense*, chiffre d'affaires, devise*, monnaie, tva, ht, ttc, taxe*, remise*, pu,
    délai*, interlocuteur*, courriel, mél, portable, télécopie, adresse*, rue, ville, commune, code postal, cp,
    site web, site internet, lien, personne, prénom, responsable*, auteur, rédacteur, rempli par, complété par,
    établi par, signé*, signataire, cachet, fonction, service, département, direction, code sh, code nc, code naf,
    code ape, douane*, douanier*, famille*, gamme*, groupe, classe, catégorie*, forme, état, couleur*, coloris,
    viscosité, pureté, épaisseur, largeur, longueur, hauteur, diamètre, taille, capacité, contenance, colisage,
    type d'emballage, poids brut, masse brute, durée de vie, durée de conservation, dvr, statut, valide, valable,
    validité, expiration, échéance, date d'émission, publication, publié*, création, créé, mise à jour, mis à jour, maj,
    modifié*, modification, envoi, certificat*, attestation*, justificatif*, pièce jointe, logiciel*, outil*, effectif*,
    salariés, confidentiel*, vérificateur*, prestataire, opérateur, notation, humidité, point d'éclair, point de fusion,
    point d'ébullition, point de ramollissement, température*, résistance*, fluidité, paiement, règlement, dureté,
    granulométrie, conductivité, cendres, allongement, porosité, ph, odeur, aspect visuel, finition, brillance,
    blancheur, solubilité, tension, puissance, pression, retrait, laize, franco, frais de port, quota*,
    empreinte au sol, nombre d'empreintes, date de saisie, date de réponse, qualité des données, nom et qualité,
    nom du contact, nom du répondant, garantie, allergène*, dluo, dlc, ddm, marge, acompte, disponibilité,
    éco contribution, écotaxe, iban, rcs, capital social, siège social, numéro de série, bon de livraison, composition
  "yes": >-
    oui, o, vrai, vérifié*, certifié*, audité*, validé*, fait, limitée, raisonnable, assurance limitée,
    assurance raisonnable
  "no": >-
    non, faux, aucun, aucune, néant, pas encore, non vérifié*, en cours, en attente, prévu*, autodéclar*, auto déclar*
  unknown: >-
    inconnu*, non connu*, non disponible*, non applicable, non communiqué*, non renseigné*, non calculé*, non évalué*,
    non déclaré*, non déterminé*, non concerné*, non fourni*, indisponible, pas de donnée*, sans objet, s/o, n/c, n c,
    nc, n/d, à confirmer, à déterminer, à définir, à venir, à calculer, ne sait pas, nsp

choices:
  boundary:
    cradle-to-gate: a1 à a3, départ usine, de a1 à a3
    cradle-to-customer: a1 à a4, berceau au chantier, berceau à la livraison, rendu client, berceau jusqu'au chantier
    cradle-to-grave: >-
      a1 à c4, cycle de vie complet, cycle de vie entier, ensemble du cycle de vie, tout le cycle de vie,
      berceau à la fin de vie, berceau jusqu'à la fin de vie
  allocation:
    none: >-
      aucune, aucun, pas d'allocation, pas d'affectation, sans allocation, sans affectation, aucune allocation,
      aucune affectation, non nécessaire, pas nécessaire, non requis*, pas de coproduit*, pas de co produit*,
      sans coproduit*, sans co produit*, produit unique, monoproduit
    subdivision: subdivisé*, sous division
    system-expansion: >-
      extension du système, extension des frontières, expansion du système, expansion des frontières,
      élargissement du système, élargissement des frontières, impacts évités
    mass: masse, massique*, poids, pondéral*
    energy: énergie, énergétique*, contenu énergétique, pouvoir calorifique, pci
    volume: volumique*, volumétrique*
    exergy: exergie, exergétique*
    physical: physique*
    economic: économique*, prix, chiffre d'affaires, valeur marchande, valeur de marché, monétaire*, en valeur
    pcr: rcp, règle* de catégorie* de produit*
  gwp:
    AR4: re4, quatrième rapport, 4e rapport, 4ème rapport, giec 2007
    AR5: re5, cinquième rapport, 5e rapport, 5ème rapport, giec 2013, giec 2014
    AR6: re6, sixième rapport, 6e rapport, 6ème rapport, giec 2021

units:
  g: géq
  kg: kilogramme*, kgéq, kilo net, kg net, kg livré, kg vendu, kg fabriqué
  t: tonne* métrique*, tm, téq, tonne produite, tonne livrée, tonne vendue, tonne fabriquée
  kt: ktéq
  short ton: tonne* courte*, tonne* américaine*, tonne* us
  long ton: tonne* longue*, tonne* anglaise*, tonne* impériale*
  m3: mètre* cube*
  US gal: gallon* us, gallon* américain*
  imperial gal: gallon* impérial, gallon* impériaux, gallon* britannique*
  m: mètre* linéaire*, mètre* courant*
  m2: mètre* carré*
  tkm: tonne* kilomètre*, tonnes km
  kWh: kilowattheure*, kilowatt* heure*
  MWh: mégawattheure*, mégawatt* heure*
  piece: pces, u, exemplaire*
  year: an, ans, année*
  "%": pour cent, pourcent*

months:
  - janvier, janv
  - février, févr, fév
  - mars
  - avril, avr
  - mai
  - juin
  - juillet, juil, juill
  - août
  - septembre
  - octobre
  - novembre
  - décembre
