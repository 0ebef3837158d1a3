# Where each publisher serves its tables. An address is the root and a path; --base-url replaces the root.
# {code} is the publisher's code of a country: the ISO field `codes`, unless `own_codes` has another.
eurostat:
  publisher: Eurostat
  licence: reuse is allowed with credit to Eurostat (Decision 2011/833/EU)
  root: https://ec.europa.eu/eurostat/api/dissemination
  files:
    nrg_bal_c_{code}.tsv: /sdmx/2.1/data/nrg_bal_c/A...TJ.{code}?format=TSV&compressed=true
  codes: alpha_2
  own_codes: {GBR: UK, GRC: EL, XKX: XK}
  if_bad_request: Eurostat may not cover this country. Try `carbonbook download un` instead
  queue:
    status: /1.0/async/status/{id}
    data: /1.0/async/data/{id}

un:
  publisher: The UN Statistics Division
  licence: may be copied and passed on with credit to UNdata
  root: https://data.un.org/legacy/ws/rest
  files:
    un_energy_{code}.csv: /data/UNSD,DF_UNDATA_ENERGY,1.2/A.{code}..
  # Without a version, the latest is served. It is tried once the one above is gone.
  if_not_found: /data/UNSD,DF_UNDATA_ENERGY,/A.{code}..
  accept: text/csv
  codes: numeric
  # These hold microstates.
  own_codes: {CHE: "757", FRA: "251", ITA: "382", NOR: "579", XKX: "412"}
  in_a_browser: "?format=csv"
  patience_s: 600

gcb:
  publisher: Zenodo
  licence: CC BY 4.0
  root: https://zenodo.org
  # The newest release's list of files, and how the one that we want ends.
  record: /api/records/5569234/versions/latest
  file_ending: _MtCO2_flat.csv

eia-mer:
  publisher: The US EIA
  licence: a work of the US government, in the public domain
  root: https://www.eia.gov
  only_region: USA
  remark: >-
    These tables lack bunkers and non-energy use, so their totals are incomplete. `carbonbook download un USA` has both.
  files:
    MER_T03_01.csv: /totalenergy/data/browser/csv.php?tbl=T03.01
    MER_T04_01.csv: /totalenergy/data/browser/csv.php?tbl=T04.01
    MER_T06_01.csv: /totalenergy/data/browser/csv.php?tbl=T06.01
    MER_TA4.csv: /totalenergy/data/browser/csv.php?tbl=TA4
    MER_TA5.csv: /totalenergy/data/browser/csv.php?tbl=TA5
