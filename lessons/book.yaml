title: Limits and Fits
authors: [The fitbook authors]
lang: en
translations: [uk]
live: true
tables: true

parts:
  1-foundations: Foundations
  2-probability: Fits in production
  3-design: Design
  4-joints: Standard joints and gauges
  5-assignments: Assignments

references:
  - id: ivanov-polyanskiy
    authors: [H. Ivanov, P. Polyanskiy]
    title: Calculation and choice of transitional landings
    in: Вісник аграрної науки Причорномор’я
    issue: 3 (86)
    year: 2015
    pages: from p. 197
    note: A Russian version also exists
  - id: kobelev
    authors: [V. Kobelev]
    title: Influence of errors of size and details surfaces shape on the nature of their connections
    year: 2014
    doi: 10.15276/opus.1.43.2014.05
    note: In Ukrainian; the DOI is as in the copy we checked
  - id: mikyashko
    authors: [O. Mikyashko, O. Telipko, S. Patsera]
    short: Mikyashko, Telipko and Patsera
    title: Probabilistic method for the analysis of the transition fit and its implementation in the program Mathcad
    note: In Ukrainian; the copy we checked gives no venue or year
  - id: polyanskiy
    authors: [P. Polyanskiy]
    title: Order of dependent admittance calculation
    in: Вісник аграрної науки Причорномор’я
    issue: 2 (85), vol. 1, part 2
    year: 2015
    pages: from p. 169
  - id: iso286
    short: ISO 286
    title: "ISO 286-1:2010, the ISO code system for tolerances on linear sizes"
    note: This book’s tables come from public transcriptions and were not compared with the standard itself
  - id: eassistant
    short: eAssistant handbook
    title: The eAssistant handbook, the chapter on interference fits to DIN 7190
    url: http://www.eassistant.eu/fileadmin/dokumente/eassistant/etc/HTMLHandbuch_en/eAssistantHandb_HTML_ench7.html
  - id: mesys
    short: MESYS manual
    title: The manual of the MESYS calculation software, on the surface roughness of shaft and housing
    url: https://www.mesys.ag/manual/surface_roughness_shaft_and_housing.html
    note: It reports DIN 7190-1:2017; the standard itself was not seen
  - id: iso492
    short: ISO 492
    title: ISO 492 and GOST 520, the tolerances of radial rolling bearings
    note: The table was compared with a scanned text of GOST 520-2011 and with makers’ catalogues
  - id: iso773
    short: ISO/R 773
    title: ISO/R 773 and DIN 6885-1, parallel keys and their slots
    note: From public transcriptions
  - id: iso14
    short: ISO 14
    title: ISO 14 and GOST 1139, straight-sided splines
    note: From public transcriptions
  - id: iso965
    short: ISO 965
    title: ISO 965-1, the tolerances of general-purpose metric screw threads
    note: From public transcriptions
  - id: gost24853
    short: GOST 24853
    title: GOST 24853, ISO/R 1938 and DIN 7162, plain limit gauges
    note: From public transcriptions
  - id: timken
    short: Timken catalogue
    title: Timken Deep Groove Ball Bearing Catalog, tables 6 and 10
    note: From a public machine-read copy; other makers rate the same sizes somewhat differently
