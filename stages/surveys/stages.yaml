# The surveys as tidy tables: see docs/surveys.md. raw-data/README.md says where the files go.
include: [cex.yaml, hfcs.yaml, chfs.yaml]

stages:
  # Any other wave is one more line.
  scf2001: {kind: scf, year: 2001, survey: scf.yaml}
  scf2007: {kind: scf, year: 2007, survey: scf.yaml}

  psid:
    kind: psid
    description: >-
      Heads of the individual file joined to their family records, wave by wave. Missing codes outside
      1982-97, and those of education, are unconfirmed; psid.yaml lists them as assumed_missing.
    survey: psid.yaml
