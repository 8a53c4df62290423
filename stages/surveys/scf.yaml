# The summary extract of the Survey of Consumer Finances, for stages of kind scf.

# {year} stands for the wave. A stage may override any of these keys.
read:
  file:
    - scf/scfp{year}s.zip
    - scf/scfp{year}excel.zip
    - scf/rscfp{year}.dta
    - scf/SCFP{year}.csv
  url: https://www.federalreserve.gov/econres/files/scfp{year}s.zip
  source: Federal Reserve Board, Survey of Consumer Finances {year}, summary extract
  terms: Public
  public: true

# A record's number is 10 x household + implicate. The second names are those of 1989.
household: [yy1, xx1]
record: [y1, x1]

# Owners report this in round thousands, which shows by how much a release has inflated it.
home_value: houses

# For each release, named by the year of its dollars: its price index in that year and in each wave.
price_indexes:
  2019: {1989: 1901, 1992: 2115, 1995: 2265, 1998: 2404, 2001: 2618, 2004: 2789, 2007: 3063,
         2010: 3209, 2013: 3443, 2016: 3555, 2019: 3781}
  2025: {2001: 2614, 2007: 3058, 2025: 4789}

# The columns that are in dollars. A file need not have them all.
amounts: [
  foodhome, foodaway, fooddelv, rent,
  income, wageinc, bussefarminc, intdivinc, kginc, ssretinc, transfothinc, penacctwd, norminc,
  checking, prepaid, saving, mmda, mmmf, mma, call, liq, cds,
  stmutf, tfbmutf, gbmutf, obmutf, comutf, omutf, nmmf, stocks, notxbnd, mortbnd, govtbnd, obnd, bond,
  irakh, thrift, futpen, currpen, retqliq, savbnd, cashli, annuit, trusts, othma, othfin,
  equity, deq, reteq, fin,
  vehic, vlease, farmbus, houses, oresre, nnresre, bus, actbus, nonactbus, othnfin, nfin, nhnfin, asset,
  heloc, mrthel, nh_mort, homeeq, othloc, mort1, mort2, mort3, resdbt, ccbal, bnpl,
  veh_inst, edn_inst, oth_inst, install, odebt, debt, networth,
  kghouse, kgore, kgbus, farmbus_kg, kgstmf, kgtotal,
  "pay*", tpay, mortpay, conspay, revpay, "ploan*", "lloan*"]

# SQL that replaces a column. The release in 2019 dollars has inflated nhnfin twice.
recomputed:
  nhnfin: nfin - houses
