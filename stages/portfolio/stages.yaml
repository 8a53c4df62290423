# Hubar, Koulovatianos and Li (2014), Fitting Parsimonious Household-Portfolio Models to Data.
include: [scf.yaml, abroad.yaml, psid.yaml, model.yaml, uninsurable.yaml]

# Table 2. Money is in thousands of 2007 dollars an equivalent adult.
params:
  rho: 0.025
  eta: 0.08
  gamma: 4.78
  chi: 2.94
  r_f: 0.0356
  mu_y: 0.0115
  sigma_y: 0.0821
  r_s: 0.0756
  sigma_s: 0.21
  r_b: 0.18
  sigma_b: 0.4207
  rho_ys: 0.4893
  rho_sb: 0.0174

  # What the paper's words are taken to mean: a good fit explains this part of the variance across
  # brackets, and a change is visible, or substantial, above this many percentage points. Both were
  # chosen after seeing the results.
  yardsticks: {good_fit: 0.8, visible: 2}

  # Scales Table 4's correlations in a variant that was found by trying, and is never judged.
  correlation_factor: 0.8

  # Fits of stocks alone start from Table 3's first column. Shares identify three combinations.
  one_asset_fit:
    {rho: 0.0367, eta: 1.58, gamma: 3.78, chi: 1.829, r_f: 0.0385, mu_y: 0.0206, sigma_y: 0.0664,
     mean_returns: [0.0867], volatilities: [0.212], correlations: [[1]], income_loadings: [1],
     free: [gamma, chi, sigma_y], lower: [1, 0, 0.01], upper: [30, 10, 0.3]}

stages:
  verdicts:
    kind: compare
    description: Every printed cell and stated result against ours
    claims: [claims/model.yaml, claims/uninsurable.yaml, claims/scf.yaml, claims/abroad.yaml]
    params:
      [rho, eta, gamma, chi, r_f, mu_y, sigma_y, r_s, sigma_s, r_b, sigma_b, rho_ys, rho_sb, "${yardsticks}"]

  report:
    kind: report
    description: The replication report
    text: report.md
    params: ["${yardsticks}", correlation_factor]
