# Polish. "Mg" (the tonne) is not listed: matching ignores case, so it cannot be told from "mg".
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: Polish
decimal_mark: comma

words:
  filler: >-
    i, oraz, lub, albo, w, we, z, ze, na, do, od, dla, o, po, za, przy, przez, u, jako, jest, są, był, była, było, były,
    został*, ma, mają, się, czy, ten, ta, te, tego, tej, tym, tych, jego, jej, ich, nasz*, wasz*, twój, twoj*, państwa,
    swoj*, jaki*, jaka, któr*, co, kto, gdzie, kiedy, jak, ile, wynosi, proszę, prosimy, należy, podać, podaj, podanie,
    wpisać, wpisz, wskazać, określić, wybrać, wybierz, podan*, wskazan*, wyrażon*, wykazan*, raportowan*, zgłoszon*,
    użyt*, stosowan*, zastosowan*, wykorzystan*, przyjęt*, wybran*, objęty, objęta, objęte, objętych, analizowan*,
    badany, badana, badane, badanego, badania, badanie, ocenian*, obliczon*, wyliczon*, wymagany, wymagana, wymagane,
    obowiązkow*, opcjonaln*, jeśli, jeżeli, dotyczy, dotycząc*, dostępn*, znan*, dane, danych, informacj*, szczegóły,
    ogólne, ogólnych, raport, raportu, raportowania, sprawozdawcz*, odniesienia, referencyjn*, specyficzn*, rzeczywist*,
    aktualn*, bieżąc*, obecn*, końcow*, ostateczn*, netto, bezpośredni*, związan*, wynikając*, pochodząc*, zgodnie,
    zgodn*, według, wg, patrz, zob, poniżej, powyżej, tutaj, wszystk*, pełn*, oficjaln*, główn*, handlow*, gotow*,
    nieopakowan*, luzem, analiza, analizy, ocena, oceny, obliczeń, obliczeni*, pn, częściow*, arkusz, tabela,
    zestawienie, podsumowanie, wyemitowan*, pochodzeni*, źródł*, źródeł, rodzaj, typ, skumulowan*, wbudowan*,
    jednostkow*, dostarczan*, tytułu, r, odpowiedni, odpowiednia, odpowiednie, odpowiedniej, odpowiednich, oferowan*,
    powstał*, powstając*, szacowan*, szacunkow*, oszacowan*, deklarowan*, zadeklarowan*, generowan*, wygenerowan*,
    powodowan*, spowodowan*, emitowan*, wyznaczon*, określon*, udzielon*, przedstawion*, przypisany, przypisana,
    przypisane, prawn*, skrócon*, rejestrow*, wewnętrzn*, rozliczeniow*, bilansow*, bilansowania, raportow*, pomiarow*,
    liczbow*, pojedyncz*, nominaln*, teoretyczn*, dokładn*, przybliżon*, treść, brzmi, posiada, posiadają, danego,
    danej, niniejsz*, pana, pani, horyzon* 100 lat, horyzon* czasow* 100 lat, perspektyw* 100 lat, 100 letni*,
    stuletni*, ramach, można, prosimy o, wprowadź, wprowadzić, z tytułu, zgłaszając*
  per: na, na każd*, dla każd*, w przeliczeniu na, przypadając* na, od każd*, za każd*
  refers_to: dla, za, w odniesieniu do, odnosi się do, odnoszą się do, odniesion* do, dotyczy, dotyczą, na podstawie,
    w oparciu o, przeliczon* na, znormalizowan* do
  one: jeden, jedna, jedno, jednego, jednej, jednym
  thousand: tysiąc*, tysięcy, tys
  multiplier: milion*, mln, miliard*, mld, sto, setki, setkach, pomnożon*, pomnożyć, podzielon* przez, podzielić przez,
    mnożnik, współczynnik skalowania
  including: >-
    z, ze, wraz z, wraz ze, łącznie z, łącznie ze, razem z, włącznie z, z uwzględnieniem, po uwzględnieniu,
    uwzględniając*, włączając, wliczając, obejmuje, obejmując*, zawiera, po, uwzględnia, uwzględniają, obejmują,
    zawierają, wliczywszy
  excluding: >-
    bez, z wyłączeniem, wyłączając, z wyjątkiem, z pominięciem, oprócz, poza, przed, bez uwzględnienia, nie licząc,
    nie wliczając, nie uwzględniając, nie obejmuje, nie zawiera, nie uwzględnia, nie obejmują, nie zawierają,
    nie uwzględniają, nie uwzględniono, nie wliczono, nie ujęto, z wykluczeniem, pomijając, nieobejmując*
  including_after: wliczon*, uwzględnion*, włącznie, ujęt*
  excluding_after: niewliczon*, nie wliczon*, nieuwzględnion*, nie uwzględnion*, nieujęt*, wyłączon*, pominięt*
  of_which: w tym, z tego, z czego
  not: nie, nigdy, ani, zamiast, już nie
  only: tylko, wyłącznie, jedynie

  footprint: >-
    ślad*, ślad* węglow*, ślad* co2, ślad* co2e, ślad* klimatyczn*, odcisk* węglow*, potencjał* globalnego ocieplenia,
    potencjał* ocieplenia globalnego, współczynnik* globalnego ocieplenia, współczynnik* ocieplenia globalnego,
    potencjał* tworzenia efektu cieplarnianego, globaln* ociepleni*, efekt* cieplarnian*, zmian* klimatu,
    wpływ* na klimat, wskaźnik* emisji, wskaźnik* emisyjności, współczynnik* emisji, współczynnik* emisyjności,
    emisyjnoś*, intensywnoś* emisji, bilans* węglow*, bilans* co2, ślad* węgl, śl węgl*, wsk emisji, wsp emisji,
    wsk emisyjności, obciążeni* klimat*, obciążeni* dla klimatu, oddziaływani* na klimat, wpływ* klimatyczn*,
    potencjał* cieplarnian*, potencjał* ocieplenia, potencjał* ocieplenia klimatu, potencjał* efektu cieplarnianego,
    ociepleni* klimatu, ociepleni* globaln*, zmian* klimatyczn*, wskaźnik* śladu węglowego, wskaźnik* gwp,
    wskaźnik* co2, wskaźnik* co2e, wskaźnik* pcf, bilans* emisji, bilans* gazów cieplarnianych, bilans* ghg,
    ślad* emisyjn*, faktor* emisji, węgiel wbudowany, wbudowany węgiel, intensywnoś* węglow*
  emissions: >-
    emisj*, gaz cieplarnian*, gazy cieplarnian*, gazów cieplarnian*, gc, intensywnoś*, gaz* cieplarnian*, gaz* ciepl,
    iloś* emisji, iloś* gazów cieplarnianych
  equivalent: ekwiwalent*, ekw, ekwiw, równoważnik*, równ
  co2: dwutlen* węgla, ditlen* węgla
  value: wartoś*, wynik, wyniki, wyniku, wyników, rezultat*, odpowiedź, odpowiedzi, liczba, wielkość, poziom, dane,
    wpis, odpowiedź dostawcy
  total: >-
    razem, suma, sumy, ogółem, łącznie, łączn*, całkowit*, sumaryczn*, całość, ogólny, ogólna, w sumie, suma końcowa,
    całk, łącz, sumarycznie, zsumowan*, zagregowan*, całościow*, zbiorcz*
  subtotal: suma częściowa, suma cząstkowa, suma pośrednia, podsuma
  average: średni, średnia, średnie, średnio, średniej, średniego, śr, ważon*, uśrednion*, przeciętn*, mediana,
    minimaln*, maksymaln*, maks, maksimum
  fossil: >-
    kopalny, kopalna, kopalne, kopalnego, kopalnej, kopalnych, kopalnym, kopalnymi, paliw* kopaln*, niebiogen*,
    niebiogeniczn*, z źródeł kopalnych, z paliw kopalnych, z surowców kopalnych, z zasobów kopalnych,
    ze źródeł kopalnych, ze paliw kopalnych, ze surowców kopalnych, ze zasobów kopalnych, surowc* kopaln*,
    zasob* kopaln*, część kopaln*, części kopaln*, z węgla kopalnego
  biogenic: >-
    biogenn*, biogeniczn*, biomasa, biomasy, pochodzeni* biologiczn*, pochodzeni* roślinn*, ze źródeł biogennych,
    ze źródeł biogenicznych, ze źródeł biologicznych, z biomasy, biopochodn*, część biogen*
  uptake: >-
    pochłani*, pochłonię*, wchłanian*, pobór, poboru, poborem, usuwani*, usunięci*, sekwestracj*, absorpcj*, wiązani*,
    magazynowani* węgla, magazynowani* co2, zmagazynowan*, zaabsorbowan*, wchłonię*, sekwestrowan*, z pochłaniania
  land_use_change: >-
    zmian* użytkowania gruntów, zmian* użytkowania gruntu, zmian* użytkowania ziemi, zmian* użytkowania terenu,
    zmian* sposobu użytkowania gruntów, zmian* sposobu użytkowania gruntu, zmian* sposobu użytkowania ziemi,
    zmian* sposobu użytkowania terenu, zmian* w użytkowaniu gruntów, zmian* w użytkowaniu ziemi, użytkowani* gruntów,
    użytkowani* ziemi, użytkowani* terenu, użytkowani* gruntów i zmian* użytkowania gruntów,
    użytkowani* gruntów i zmian* sposobu użytkowania gruntów, przekształceni* gruntów, wylesiani*,
    zmian* przeznaczenia gruntów, zmian* przeznaczenia gruntu, zmian* przeznaczenia terenu, zmian* przeznaczenia ziemi,
    zmian* zagospodarowania gruntów, zmian* zagospodarowania gruntu, zmian* zagospodarowania terenu,
    zmian* zagospodarowania ziemi, ze zmiany użytkowania gruntów, ze zmiany użytkowania ziemi,
    ze zmiany użytkowania terenu, ze zmiany sposobu użytkowania gruntów, ze zmiany sposobu użytkowania ziemi,
    ze zmiany sposobu użytkowania terenu, ze zmian użytkowania gruntów, ze zmian użytkowania ziemi,
    ze zmian użytkowania terenu, ze zmian sposobu użytkowania gruntów, ze zmian sposobu użytkowania ziemi,
    ze zmian sposobu użytkowania terenu, z użytkowania gruntów, deforestacj*
  indirect: pośredni*
  carbon: węgiel, węgla, węglem
  content: zawartoś*, zawarty, zawarta, zawarte, zawartego
  share: udział*, procent*, odsetek, proporcja, stosunek, wkład
  delivery: >-
    dostaw, dostawa, dostawy, dostawie, dostawą, dystrybucj*, wysyłk*, logistyk* wychodząc*, logistyk* wyjściow*,
    transport* wychodząc*, transport* wyjściow*, transport* do klient*, transport* do odbiorc*, dostawa do klient*,
    dostawa do odbiorc*, dostawy do klient*, dostawy do odbiorc*, transport* na budowę, transport* na plac budowy,
    z dostawy, z dystrybucji, z wysyłki, z transportu do klienta, z transportu do odbiorcy, transport* wyrob* gotow*,
    dowóz
  stage: >-
    surowc*, surowiec, materiały, materiałów, pozyskani*, wydobyci*, zaopatrzeni*, wstępn*, półprodukt*, prekursor*,
    składniki, łańcuch* dostaw, dostawa surowców, dostawy surowców, przychodząc*, wejściow*, logistyk*, fracht*,
    przewóz, produkcj*, produkcyjn*, wytwarzani*, wytworzeni*, przetwarzani*, przetwórstw*, obróbk*, proces*, własne,
    własna, własny, własnych, mieszani*, syntez*, rafinacj*, konfekcjonowani*, wytop, górnictwo, uprawa, uprawy,
    rolnictw*, opakowa*, pakowani*, energi*, elektryczn*, prąd, ciepło, ciepła, para, pary, paliw*, gaz ziemny, media,
    pomocnicz*, odpad*, ściek*, magazynowani*, zakres* 1, zakres* 2, zakres* 3, zakres* 1 2, zakres* 1 i 2, inne,
    pozostałe, dobra kapitałowe, infrastruktur*, gospodarowani* gruntami, emisj* bezpośredni*, spalani*, metan, metanu,
    podtlen* azotu, z transportu, z produkcji, z surowców, z materiałów, z energii, z procesu, z procesów, z opakowań,
    z odpadów, z paliw, z spalania, z wytwarzania, z wydobycia, z uprawy, z logistyki, z zakresu 1, z zakresu 2,
    z zakresu 3, z łańcucha dostaw, z etapu produkcji, z gazu, ze spalania, ze zużycia energii, ze zużycia paliw,
    ze zużycia gazu, transport*, transport* surowc* do zakładu, transport* surowc* do fabryki,
    transport* materiałów do zakładu, transport* materiałów do fabryki, transport* do zakładu, przygotowanie,
    przygotowania, topieni*, odlewani*, walcowani*, kucie, kucia, suszeni*, barwieni*, farbowani*, przędzeni*, tkanie,
    tkania, wykańczani*, wtrysk*, wytłaczani*, formowani*, malowani*, lakierowani*, cynkowani*, spawani*, mieleni*,
    wypał*, polimeryzacj*, destylacj*, chłodzeni*, ogrzewani*, cieplna, cieplnej, zagospodarowani* odpadów,
    materiał* wsadow*, dodatki, kooperacj*, czynnik* chłodnicz*
  later_stage: >-
    użytkowani*, użyci*, eksploatacj*, koniec życia, koniec cyklu życia, końca życia, końca cyklu życia, utylizacj*,
    unieszkodliwiani*, składowani*, recykling, recyklingu, instalacj*, montaż, konserwacj*, rozbiórk*, moduł d,
    z opcjami, poza granicami systemu, z użytkowania, z utylizacji, z eksploatacji, z fazy użytkowania
  cradle: kołysk*, kolebk*
  gate: >-
    bram, brama, bramy, bramę, bramie, bram zakładu, bram fabryki, bram producenta, brama zakładu, brama fabryki,
    brama producenta, bramy zakładu, bramy fabryki, bramy producenta, bramę zakładu, bramę fabryki, bramę producenta,
    wrót
  grave: grób, grobu

  supplier: >-
    dostawc*, sprzedawc*, sprzedając*, kontrahent*, oferent*, wykonawc*, dystrybutor*, dostarczając*, zleceniobiorc*,
    poddostawc*, dost
  manufacturer: >-
    producent, producenta, producentów, producenci, wytwórc*, firma, firmy, firmie, przedsiębiorstw*, spółk*,
    organizacj*, podmiot*, właściciel danych, właściciel deklaracji, wyprodukowan* przez, dostarczon* przez,
    złożon* przez, wydan* przez, przedsiębiorc*, wnioskodawc*, deklarując*, posiadacz deklaracji, właściciel epd
  customer: klient*, odbiorc*, nabywc*, kupując*, zamawiając*, zleceniodawc*, przygotowan* dla
  product: >-
    produkt*, wyrób, wyrob*, artykuł*, towar*, materiał, materiału, surowiec, surowca, substancj*, asortyment*, gatunek,
    gatunku, część, części, komponent*, marka, wariant, deklarowan* produkt*, deklarowan* wyrób, deklarowan* wyrobu,
    mieszank*, stop, stopu, odlew, odlewu, odlewy, odkuwk*, przędza, przędzy, tkanin*, dzianin*, włóknin*, detal,
    detalu, detale, odmiana, odmiany, receptur*, preparat, preparatu, tworzyw*, model, modelu, sortyment*, podzespół,
    podzespołu, przedmiot dostawy, przedmiot oferty, przedmiot deklaracji, przedmiot analizy, gatunek stali,
    gatunek papieru, gatunek stopu, gat stali, gat papieru, gat stopu, klasa betonu, rodzaj betonu, gat, materiałowy,
    materiałowa, towarowy, towarowa, pozycj* asortymentow*, wyr, nazwa elementu, nazwa nawozu, nazwa farby, nazwa kleju,
    nazwa folii, nazwa papieru, nazwa paszy, nazwa oleju, nazwa kabla, nazwa profilu, nazwa żywicy, nazwa granulatu,
    nazwa usługi, nazwa pozycji, towaru lub usługi, produktu lub usługi
  name: nazwa, nazwy, nazwę, oznaczenie, tytuł, nazwa handlowa, nazywa, nazewnictwo, określenie, nazw
  description: opis, opisu, krótki tekst, tekst
  id: >-
    numer, numeru, numery, kod, kodu, kody, identyfikator*, identyfikacyjn*, indeks, indeksu, symbol, sygnatura,
    katalogow*, nip, regon, krs, nr kat, nr rysunku, nr rys, nr referencyjny, numer kat, numer rysunku, numer rys,
    numer referencyjny, kod kreskowy, indeks magazynowy, ind, kartoteka
  facility: >-
    zakład, zakładu, zakłady, zakładzie, zakładów, fabryk*, fabryce, wytwórni*, huta, rafineri*, lokalizacj*, miejsce,
    miejsca, zakład* produkcyjn*, miejsc* produkcji, miejsc* wytworzenia, miejsc* wytwarzania
  country: >-
    kraj, kraju, kraje, państwo, pochodzenie, kraj* pochodzenia, kraj* produkcji, kraj* wytworzenia, kod kraju,
    geografia, wyprodukowano w, zakres geograficzny, zasięg geograficzny, obszar geograficzny
  delivered_to: >-
    dostarczon* do, dostawa do, miejsce dostawy, adres dostawy, punkt dostawy, miejsce przeznaczenia, miejsce docelowe,
    miejsce rozładunku, zakład klienta, zakład odbiorcy, lokalizacja klienta, lokalizacja odbiorcy, zakład docelowy

  declared_unit: >-
    jednostk* deklarowan*, jednostk* zadeklarowan*, jednostk* odniesienia, jednostk* referencyjn*,
    jednostce deklarowan*, jednostce zadeklarowan*, jednostce odniesienia, jednostce referencyjn*, jedn deklarowan*,
    jedn zadeklarowan*, jedn odniesienia, jedn referencyjn*, deklarowan* jednostk*, deklarowan* iloś*,
    zadeklarowan* jednostk*, zadeklarowan* iloś*, jd, iloś* odniesienia, iloś* referencyjn*, iloś* deklarowan*,
    iloś* bazow*, wielkość odniesienia, podstawa odniesienia, przepływ odniesienia, przepływ referencyjny,
    strumień odniesienia, strumień referencyjny, jednostk* bazow*, jednostk* podstawow*, jednostk* analizy,
    jednostk* produktu, podstawa obliczeń, jednostk* rozliczeniow*, jednostk* obliczeniow*, jednostk* kalkulacyjn*,
    jednostk* przeliczeniow*, baza odniesienia, masa odniesienia, wielkość referencyjna, jedn dekl, jedn odn
  functional_unit: jednostk* funkcjonaln*, jednostk* funkcyjn*, jf
  basis: podstawa, baza, odniesienie, w przeliczeniu na, w odniesieniu do, odnosi się, odnoszą się, dotyczy, dotyczą
  unit: >-
    jednostka, jednostki, jednostkę, jednostką, jednostkach, jednostce, jednostek, jedn, jednostk* miary, jedn miary,
    jm, j m, miara, miano, jedn m
  amount: iloś*, liczba, wolumen*, objętoś*, tonaż
  mass: >-
    masa, masy, masie, masow*, waga, wagi, wagow*, ciężar, masa netto, waga netto, gramatura, przelicznik na 1 kg, waży,
    masa powierzchniowa, masa własna, masa liniowa, waga własna, przelicznik na kg, masa elementu, waga elementu
  density: >-
    gęstoś*, gęstoś* nasypow*, gęstoś* objętościow*, ciężar właściwy, masa właściwa, gęst, gęstoś* pozorn*,
    gęstoś* właściw*, gęstoś* względn*, ciężar objętościow*, ciężar nasypow*, masa objętościow*, masa nasypow*,
    ciężar wł
  container: >-
    beczk*, beczek, worek, worka, worki, worków, palet*, wiadr*, hobok*, puszk*, kanist*, butel*, karton*, pudeł*,
    skrzyn*, rolk*, zwój, krąg, szpul*, bęben, arkusz, płyta, paczk*, opakowanie, opakowania, opak, op, pojemnik*,
    kontener*, partia, partii, partię, szarż*, cystern*, ciężarówk*, ładunek, przesyłk*, zbiornik, bela, komplet, kpl,
    zestaw, tuzin, tuba, zamówieni*, dostawa, dostawę, bańk*, słoik*, słój, saszetk*, kartusz*, zgrzewk*, wiązk*,
    pęczek, kręgu, kręgi, zwoj*, beli, belę, mauzer*, paletopojemnik*, big bag*, wagon*, silos*, butla, butli, butlę,
    torb*, arkusza, beczka, wiadro, butelka
  portion: >-
    suchy, sucha, suche, suchej, suchego, such* masa, such* masy, such* masie, s m, sm, substancj* czynn*,
    substancj* aktywn*, aktywn*, części stałe, części stałych, bezwodn*, czyst* składnik*, czyst* substancj*, azot,
    azotu, białk*, suchą, such* substancj*, składnik* aktywn*, składnik* czynn*, 100 % składnika aktywnego,
    100 % substancji czynnej, 100 % substancji aktywnej, na sucho, ciał stałych, części nielotn*, fosfor*,
    czyst* metal*, czyst* alkohol*

  period: okres, okresu, okresie, okresy, przedział czasow*, zakres czasow*, ramy czasowe, zakres dat, zbierani* danych,
    gromadzeni* danych
  year: rok, roku, lata, lat, rok kalendarzow*, rok bazow*, roku kalendarzow*, roku bazow*
  fiscal_year: rok obrotow*, rok obrachunkow*, rok finansow*, rok podatkow*, rok fiskaln*, roku obrotow*,
    roku obrachunkow*, roku finansow*, roku podatkow*, roku fiskaln*
  year_ending: >-
    rok zakończon*, rok kończący się, rok obrotow* zakończon*, rok obrotow* kończący się, roku zakończon*,
    roku kończący się, roku obrotow* zakończon*, roku obrotow* kończący się, 12 miesięcy do, 12 miesięcy zakończon*
  quarter: kwartał*, kw
  half_year: półrocz*, połowa, połowie, poł
  first: pierwsz*, i
  second: drugi, druga, drugie, drugiego, drugim, drugiej, ii
  third: trzeci*, iii
  fourth: czwart*, iv
  start: od, początek, początk*, rozpoczęci*, między, pomiędzy, pierwszy dzień
  end: do, po, aż po, aż do, koniec, końca, końcowa, zakończeni*, ostatni dzień
  date: data, daty, dzień, dnia, dn, stan na, na dzień
  calculated: obliczeni*, obliczeń, obliczon*, wyliczeni*, wyliczeń, kalkulacj*, analizy

  boundary: >-
    granic*, granic* systemu, granic* analizy, granic* obliczeń, zakres* systemu, zakres* lca, zakres* cyklu życia,
    granic* bilansowania, etapy cyklu życia uwzględniono, uwzględnione etapy cyklu życia
  scope: zakres, zakresu, zakresie, zasięg, cykl życia, cyklu życia, etapy, etapy cyklu życia, moduły,
    deklarowane moduły, uwzględnione etapy, uwzględnione moduły
  standards: norma, normy, normie, normami, wytyczn*, protokół, protokoł*
  method: metod*, metodologi*, podejści*, procedur*, sposób, zasada, zasady, reguł*, klucz
  allocation: alokacj*, alokowan*, przydział*, przypisani*, klucz podziału
  gwp: raport* ipcc, wersja ipcc, źródło gwp, wersja gwp, współczynniki gwp, współczynnik* charakteryz*,
    metoda oceny wpływu
  pcr: >-
    zasad* kategorii wyrob*, zasad* kategorii produkt*, zasad* kategoryzacji wyrob*, zasad* kategoryzacji produkt*,
    reguł* kategorii wyrob*, reguł* kategorii produkt*, reguł* kategoryzacji wyrob*, reguł* kategoryzacji produkt*,
    zasady sektorowe, zasady branżowe
  reviewed: >-
    weryfikacj*, zweryfikowan*, weryfikowan*, przegląd*, przegląd* krytyczn*, audyt, audytu, audytowany, audytowane,
    certyfikowan*, certyfikacj*, walidacj*, zwalidowan*, sprawdzon*, atestacj*, zewnętrzn*, niezależn*, stron* trzeci*,
    trzeci* stron*
  recycled: recyklat*, z recyklingu, recyklingowan*, regranulat*, surowc* wtórn*, materiał* wtórn*, pokonsumenck*, złom,
    złomu
  primary_data: dane pierwotn*, danych pierwotn*
  secondary_sources: dane wtórn*, danych wtórn*, dane tła, danych tła, baz danych, baza danych, bazy danych,
    źródł* wskaźnik* emisji, źródł* współczynnik* emisji, wtórn* wskaźnik* emisji
  offsets: kompensacj*, kompensowan*, skompensowan*, kredyt* węglow*
  remaining_emissions: rezydualn*, resztkow*, pozostając*
  compensation_evidence: certyfikat* kompensacji, dowód kompensacji, potwierdzenie kompensacji
  pcf_aircraft: lotnictw*, lotnicz*, transport* lotnicz*, fracht* lotnicz*, samolot*
  pcf_iluc: ucieczka emisji z gruntów
  pcf_excluding_uptake: gwp gc
  cpc_code: kod cpc, centralna klasyfikacja produktów
  boundary_note: opis granic, opis granicy, opis granic systemu, opis granicy systemu, uwzględnione procesy,
    procesy uwzględnione
  cutoff_emissions: emisj* wyłączon*, emisj* pominięt*, wyłączon* emisj*, pominięt* emisj*, procent odcięcia
  mass_balanced: bilans* masy, bilans* masowy, bilans* masowego, bilansowani* masy
  waste_incineration: spalani* odpadów, alokacja spalania odpadów
  dq_technological: reprezentatywność technologiczna, reprezentatywność techniczna, dqr technologi*
  dq_geographical: reprezentatywność geograficzna, dqr geografi*
  dq_temporal: reprezentatywność czasowa, dqr czas*
  dq_completeness: dqr kompletność
  dq_reliability: dqr wiarygodność, dqr rzetelność
  comments: >-
    uwag*, komentarz*, notatk*, adnotacj*, przypis, przypisy, dodatkowe informacje, informacje dodatkowe, spostrzeżeni*,
    założeni*, uwagi dodatkowe, dodatkowe uwagi, dodatkowy komentarz, komentarz dodatkowy, inne uwagi, inne informacje

  label: >-
    wskaźnik*, parametr*, pytani*, pole, pola, pozycj*, atrybut, cecha, właściwoś*, kategori*, kategori* wpływu,
    kategori* oddziaływania, wyszczególnienie, zagadnienie, temat, kryterium, aspekt, rodzaj emisji, źródło emisji,
    kategoria emisji, składnik, składowa, opis, informacja, wymaganie, zmienna, źródło, charakterystyka, kwestia,
    nazwa pola
  stage_label: etap, etapu, etapy, faza, fazy, moduł, modułu, moduły, etap* cyklu życia, faza cyklu życia,
    moduł* cyklu życia, etap procesu, krok
  numbering: lp, l p, poz, wiersz, liczba porządkowa, numer porządkowy, sekcja, pkt
  example: przykład*, przykładow*, np, na przykład, wzór
  guidance: >-
    instrukcj*, wskazówk*, objaśnieni*, wyjaśnieni*, pomoc, podpowiedź, definicj*, opis, typ danych, wymagane,
    obowiązkow*, opcjonaln*, dozwolone wartości, dopuszczalne wartości, tekst, dowolny tekst, liczba, lista rozwijana,
    lista wyboru, wybierz, wybierz z listy, wpisz, podaj, wypełnij, uzupełnij, proszę, rrrr, nie nadpisywać
  correction: >-
    korekta, sprostowanie, powinno być, poprawna wartość, prawidłowa wartość, korekt*, skorygowan*, errata, poprawka,
    poprawion*, powinna wynosić, powinien wynosić, właściwa wartość, pomyłk*, omyłk*, literówka, błędn*, nowa wartość
  not_actual: >-
    cel, prognoza, plan, wycofan*, nieaktualn*, cele, docelow*, prognozowan*, planowan*, budżet, zastąpion*, archiwaln*,
    anulowan*, nieważn*
  raw_materials: >-
    surowc*, surowiec, materiał* wsadow*, materiałów, wsad, wsadu, zakupion* materiał*, zakres* 3, łańcuch* dostaw,
    wydobyci* surowców, pozyskani* surowców
  net_mass: >-
    masa netto, waga netto, ciężar netto, zawartość netto, masa bez opakowania, masa wyrobu bez opakowania,
    masa produktu bez opakowania, waga bez opakowania, waga wyrobu bez opakowania, waga produktu bez opakowania,
    masa jedn netto, masa jednostkowa netto, waga jedn netto, waga jednostkowa netto
  on_top: do doliczenia, dodatkow*, doliczyć, dolicza się, do dodania, należy dodać, ponadto
  deducted: odjęt*, odliczon*, potrącon*, pomniejszon* o, po odjęciu, po odliczeniu, po potrąceniu
  product_id: nr elementu, numer elementu
  swapped: >-
    zamienion*, pomylon*
  row: >-
    wiersze, kolumny
  current: >-
    obecn*, aktualn*
  surcharge: >-
    dopłat*, doliczyć, narzut*
  avoided: >-
    uniknięt*, oszczędnoś*, oszczędzasz
  own_operations: >-
    zakres 1, zakresy 1, zakresu 1, gaz, gazu, energii elektrycznej, prąd*
  made_of: >-
    stop, gatunek stali
  packaging: >-
    opakowani*
  bought_in: >-
    zakupion*
  counted_as: >-
    w przeliczeniu na
  group: >-
    produkty, wyroby
  placeholder: >-
    fikcyjn*
  gross: >-
    brutto
  author: >-
    przygotowane przez, sporządził, opracował, wydano dla, nadawca
  adviser: >-
    doradztwo
  not_ours: >-
    konkuren*, inni producenci, średnia branżowa, średnia rynkowa
  inputs: >-
    zakupione surowce, zakupione materiały
  after_the_cradle: >-
    od przyjęcia, materiał powierzony
  data: >-
    dane, danych, produkcj*
  tare: >-
    tara, masa własna
  product_line: >-
    seria
  apart: >-
    osobno, oddzielnie
  material: >-
    materiał
  vehicle: >-
    transport*
  price: >-
    cennik, oferta
  piece_mass: >-
    masa jednostkowa, waga jednostkowa
  vessel: >-
    worek, beczka, wiadro, butelka
  pack_size: >-
    opakowanie
  salutation: >-
    szanown*
  empty: >-
    pust*
  study: >-
    raport
  further: >-
    dodatkow*, doliczyć
  is: >-
    są, jest
  missing: >-
    brak danych
  own: >-
    własn*
  energy: >-
    energi*
  certificate: >-
    certyfikat
  issued_to: >-
    wydano dla
  comparison: >-
    poprzedni*, ubiegł*, zeszł*, wcześniej*, dotychczas*, stary, stara, stare, r/r, rdr, wartość bazowa, linia bazowa,
    cel, celu, cele, docelow*, prognoz*, prognozowan*, plan, planowan*, budżet*, branż*, sektor*, średnia rynkowa,
    generyczn*, konwencjonaln*, tradycyjn*, konkuren*, porówna*, porównawcz*, względem, wobec, zmiana, zmiany, różnic*,
    odchyleni*, redukcj*, zmniejszeni*, ograniczeni*, spadek, wzrost, oszczędnoś*, uniknię*, poprawa, niepewnoś*,
    tolerancj*, dolna granica, górna granica, próg, wartość domyślna, wartość referencyjna, wartość odniesienia,
    wartość graniczna, scenariusz*, odpowiednik*, zamiennik*, materiał* pierwotn*, surow* pierwotn*, tworzyw*
    pierwotn*, granulat* pierwotn*, aluminium pierwotn*, stal* pierwotn*, wyrob* pierwotn*, produkt* pierwotn*,
    dziewicz*, alternatyw*, produkt* referencyjn*, produkt* standardow*, wyrób referencyjn*, wyrób standardow*, wyrobu
    referencyjn*, wyrobu standardow*, materiał* referencyjn*, materiał* standardow*, podobn*, limit*, literaturow*,
    oczekiwan*, korzyś*
  turnover: >-
    roczn*, w skali roku, miesięczn*, dostarczon*, sprzedan*, sprzedaż*, zamówion*, zamówieni*, zakup*, zakupion*,
    wyprodukowan*, wielkość produkcji, wielkość dostaw, wielkość dostawy, wolumen produkcji, wolumen dostaw,
    wolumen dostawy, przesyłk*, partia, partii, bezwzględn*, absolutn*, korporacyjn*, faktur*, umowa, umowy, kontrakt,
    kontraktu, wysłan*, odebran*, ślad* węglow* organizacji, ślad* węglow* firmy, ślad* węglow* przedsiębiorstwa,
    cał* zakład*, cał* firm*
  impact: >-
    zakwasz*, eutrofizacj*, ozon*, warstwy ozonowej, zubożeni*, uszczupleni*, wyczerp*, abiotyczn*, zasob*, toksycznoś*,
    ekotoksycznoś*, pył, pyły, pyłu, pyłów, cząstki stałe, jonizując*, promieniowani*, fotochemiczn*, woda, wody, wód,
    słodkowodn*, lądow*, energi* pierwotn*, zapotrzebowani*, zużyci*, zajęcie terenu, bioróżnorodnoś*, odnawialn*,
    nieodnawialn*, ślad* wodn*, ślad* ekologiczn*, ślad* środowiskow*, lzo, wychwyt*, technologiczn*, formaldehyd*,
    hałas*, amoniak*, siark*, tlenk* azotu, tlen* węgla, zanieczyszcz*, metal* ciężk*, odpad* niebezpieczn*,
    radioaktywn*, promieniotwórcz*, smog*, chzt, bzt
  other: >-
    cen, cena, ceny, cenie, cennik, koszt*, kwota, przychód, przychody, obrót, wydatki, walut*, zł, złot*, podatek,
    rabat, upust, termin dostawy, termin realizacji, czas dostawy, czas realizacji, warunki, płatnoś*, kontakt*,
    telefon*, faks, adres*, ulica, ul, miasto, miejscowość, kod pocztowy, www, osoba, osoby, imię, nazwisko,
    odpowiedzialn*, kierownik, autor, sporządził*, opracował*, wypełnił*, zatwierdził*, podpis*, pieczęć, pieczątka,
    stanowisko, dział, numer we, kod cn, kod hs, celn*, pkwiu, bdo, rodzina, grupa, grupy, klasa, klasy, kategori*,
    klasyfikacj*, zastosowanie, postać, stan skupienia, kolor, barwa, lepkość, czystość, stężenie, grubość, szerokość,
    długość, średnica, rozmiar*, wymiar*, pojemność, wielkość opakowania, rodzaj opakowania, typ opakowania,
    masa brutto, waga brutto, tara, trwałość, zapas*, wersj*, rewizj*, ważny, ważna, ważne, ważnoś*, wydani*,
    wystawieni*, publikacj*, utworzeni*, sporządzeni*, wypełnieni*, aktualizacj*, strona, dokument*, certyfikat*,
    oprogramowani*, narzędzi*, odległoś*, województwo, pracownik*, poufn*, weryfikator*, audytor*, specyfikacj*, jakoś*,
    okres użytkowania, wilgotnoś*, temperatur*, zapłon*, twardoś*, wytrzymałoś*, rozciągani*, wydłużeni*, udarnoś*,
    ciśnieni*, wysokoś*, zapach, rozpuszczalnoś*, palnoś*, ziarnistoś*, uziarnieni*, skład chemiczny,
    minimum logistyczne, uprawnieni*, stan* magazynow*, wartość opałowa, wartość brutto, wartość zamówienia,
    wartość sprzedaży, data emisji, opłat*, marż*, stawk*, dopłat*, kaucj*, gwarancj*, konto, rachun*,
    karta charakterystyki, załącznik*, przydatnoś*
  "yes": tak, prawda, zweryfikowan*, certyfikowan*, sprawdzon*, ograniczona pewność, wystarczająca pewność,
    racjonalna pewność
  "no": nie, fałsz, brak, jeszcze nie, niezweryfikowan*, nie zweryfikowan*, brak weryfikacji, w trakcie, w toku,
    planowan*, deklaracja własna
  unknown: >-
    b d, bd, nie dotyczy, nie dot, ndt, brak danych, brak informacji, nieznan*, nie wiadomo, nie wiem, niedostępn*,
    nie podano, nie obliczono, nie określono, nie oceniono, nie zadeklarowano, do ustalenia, do potwierdzenia,
    do uzupełnienia, w opracowaniu, na zapytanie

choices:
  boundary:
    cradle-to-gate: >-
      a1 do a3, etap wyrobu, faza wyrobu, etap produktu, loco zakład, wydobycia surowców do bramy,
      wydobycia surowców do bramy zakładu, wydobycia surowców do bramy fabryki, wydobycia surowców do bram,
      wydobycia surowców do bram zakładu, wydobycia surowców do bram fabryki, wydobycia surowców do opuszczenia,
      wydobycia surowców do opuszczenia zakładu, wydobycia surowców do opuszczenia fabryki, wydobycia surowca do bramy,
      wydobycia surowca do bramy zakładu, wydobycia surowca do bramy fabryki, wydobycia surowca do bram,
      wydobycia surowca do bram zakładu, wydobycia surowca do bram fabryki, wydobycia surowca do opuszczenia,
      wydobycia surowca do opuszczenia zakładu, wydobycia surowca do opuszczenia fabryki, pozyskania surowców do bramy,
      pozyskania surowców do bramy zakładu, pozyskania surowców do bramy fabryki, pozyskania surowców do bram,
      pozyskania surowców do bram zakładu, pozyskania surowców do bram fabryki, pozyskania surowców do opuszczenia,
      pozyskania surowców do opuszczenia zakładu, pozyskania surowców do opuszczenia fabryki,
      pozyskania surowca do bramy, pozyskania surowca do bramy zakładu, pozyskania surowca do bramy fabryki,
      pozyskania surowca do bram, pozyskania surowca do bram zakładu, pozyskania surowca do bram fabryki,
      pozyskania surowca do opuszczenia, pozyskania surowca do opuszczenia zakładu,
      pozyskania surowca do opuszczenia fabryki, surowców do bramy, surowców do bramy zakładu,
      surowców do bramy fabryki, surowców do bram, surowców do bram zakładu, surowców do bram fabryki
    cradle-to-customer: a1 do a4, kołyski do placu budowy, kołyski do miejsca dostawy
    cradle-to-grave: >-
      a1 do c4, pełn* cykl* życia, cały cykl* życia, całego cykl* życia, wydobycia surowców do utylizacji,
      wydobycia surowców do końca życia, pozyskania surowców do utylizacji, pozyskania surowców do końca życia
    gate-to-gate: tylko własna produkcja, tylko produkcja własna, tylko procesy własne
  allocation:
    none: brak, brak alokacji, bez alokacji, niewymagan*, nie stosowano, nie zastosowano, brak współproduktów,
      brak produktów ubocznych
    subdivision: podział* procesu, podział* procesów, podział* na podprocesy
    system-expansion: rozszerzeni* systemu, rozszerzeni* granic systemu, substytucj*
    mass: masa, masy, masie, masow*, waga, wagi, wagow*
    energy: energi*, energetyczn*, wartoś* opałow*, wartoś* energetyczn*, ciepło spalania
    volume: objętoś*, objętościow*
    exergy: egzergi*, egzergetyczn*
    physical: fizyczn*
    economic: ekonomiczn*, cen, cena, ceny, cenow*, przychod*, wartoś* rynkow*, wartościow*, pieniężn*
    pcr: zasad* kategorii wyrob*, zasad* kategorii produkt*, reguł* kategorii wyrob*, reguł* kategorii produkt*
  gwp:
    AR4: czwart* raport*, iv raport*
    AR5: piąt* raport*, v raport*
    AR6: szóst* raport*, vi raport*

units:
  mg: miligram*
  g: gramy, grama, gramów, gramach
  t: >-
    tona, tony, tonę, ton, tonie, tonach, ton metryczn*, tona metryczn*, tony metryczn*, tonę metryczn*, megagram*, mg
  kt: kilotona, kilotony, kilotonę
  ml: mililitr*
  l: litr, litra, litry, litrów, litrach, litrze
  hl: hektolitr*
  m3: metr* sześcienn*, m sześc
  m: metr, metra, metry, metrów, mb, metr* bieżąc*
  m2: metr* kwadratow*, mkw, m kw
  tkm: tonokilometr*
  kWh: kilowatogodzin*
  MWh: megawatogodzin*
  MJ: megadżul*
  GJ: gigadżul*
  piece: sztuk*, sztuce, szt
  year: rok, roku
  "%": procent, procenty, procentach, procentów, proc

months:
  - styczeń, stycznia, styczniu, sty
  - luty, lutego, lutym, lut
  - marzec, marca, marcu, mar
  - kwiecień, kwietnia, kwietniu, kwi
  - maj, maja, maju
  - czerwiec, czerwca, czerwcu, cze
  - lipiec, lipca, lipcu, lip
  - sierpień, sierpnia, sierpniu, sie
  - wrzesień, września, wrześniu, wrz
  - październik, października, październiku, paź
  - listopad, listopada, listopadzie, lis
  - grudzień, grudnia, grudniu, gru
