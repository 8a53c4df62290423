- id: table3
  exhibit: Table 3
  title: Calibrations in continuous time
  caption: &calibrations One row for each of the paper's columns. Rates are in percent, and $\chi$ in dollars.
  file: raw-data/published/portfolio/table3.csv
  input: true
  labels: &symbols
    calibration: Column
    rho_ys: $\rho_{ys}$
    rho: $\rho$
    eta: $\eta$
    gamma: $\gamma$
    chi: $\chi$
    r_f: $r_f$
    mu_y: $\mu_y$
    r_s: $R_s$
    sigma_y: $\sigma_y$
    sigma_s: $\sigma_s$

- id: table4
  exhibit: Table 4
  title: Calibrations in discrete time
  caption: *calibrations
  file: raw-data/published/portfolio/table4.csv
  input: true
  labels: *symbols

- id: section41
  exhibit: Section 4.1
  title: Results stated for uninsurable income, in continuous time
  claims:
    - id: minimum
      label: Table 3's first column is the minimum-distance fit
      basis: assumed
      test: |
        SELECT max(abs(estimate / given - 1)) <= 0.05,
               format('Refitting the three that the shares can identify gives {}.',
                      string_agg(format('{} {:.4g}', parameter, estimate), ', ' ORDER BY parameter)) AS note
        FROM fit_stocks WHERE status <> 'fixed'
    - id: fit1
      label: Column 1 fits the stock shares (Figure 5A)
      basis: assumed
      test: |
        SELECT explained >= $good_fit, format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'continuous' AND method = 'accurate' AND calibration = 1 AND as_printed
    - id: chebyshev
      label: With $\rho_{ys} = 1$, the Chebyshev method gives the closed form (Figure 5A)
      test: SELECT error < 0.01 FROM fits WHERE method = 'chebyshev' AND rho_ys = 1
      input: true
      note: It starts from the closed form, which its polynomials fit exactly, so it could hardly fail.
    - id: too_high
      label: At lower correlations, column 1 gives shares above the data (Figure 5B)
      test: |
        SELECT bool_and(share > data), format('They run from {:.0f}% to {:.0f}%.', min(share), max(share)) AS note
        FROM solutions WHERE timing = 'continuous' AND method = 'accurate' AND NOT as_printed
    - id: fit2
      label: Column 2 fits them with $\rho_{ys} = 0.75$ (Figure 5C)
      basis: assumed
      test: |
        SELECT explained >= $good_fit, format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'continuous' AND method = 'accurate' AND calibration = 2
    - id: fit3
      label: Column 3 fits them with $\rho_{ys} = 0.5$ (Figure 5D)
      basis: assumed
      test: |
        SELECT explained >= $good_fit, format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'continuous' AND method = 'accurate' AND calibration = 3
    - id: formula
      label: For columns 2 and 3 the closed form, though invalid, is close to the solution
      basis: assumed
      test: |
        SELECT max(error) <= $visible, format('It is off by at most {:.1f} points.', max(error)) AS note
        FROM fits WHERE method = 'formula' AND calibration > 1
    - id: interior
      label: Every bracket can meet its subsistence needs, and saves
      test: |
        SELECT min(brackets) = 6 AND min(least_saving_rate) > 0,
               format('The lowest saving rate is {:.1f}%.', min(least_saving_rate)) AS note
        FROM fits WHERE timing = 'continuous' AND method = 'accurate' AND as_printed
    - id: seconds
      label: Seconds to compute Figure 5
      printed: 13.5
      not_computed: &machine A time on the authors' laptop.

- id: section42
  exhibit: Section 4.2
  title: Results stated for uninsurable income, in discrete time
  claims:
    - id: carried_over
      label: Column 1, from continuous time, does not fit the stock shares (Figure 6A)
      basis: assumed
      test: |
        SELECT explained < $good_fit, format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 1
    - id: fit2
      label: Column 2 fits them with $\rho_{ys} = 1$ (Figure 6A)
      basis: assumed
      test: |
        SELECT explained >= $good_fit, format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 2 AND as_printed
      if_differs: &projection >-
        The cause is unknown. The paper's projection is fitted on one curve and used off it, which may
        explain the gap, but our runs of that method do not give the fit either.
    - id: lower
      label: Column 2 does not fit them at lower correlations (Figure 6B)
      basis: assumed
      test: |
        SELECT max(explained) < $good_fit,
               string_agg(format('At {} the typical gap is {:.1f} points.', rho_ys, rms_gap), ' ' ORDER BY rho_ys DESC) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND NOT as_printed
      if_differs: Solved accurately, column 2 does fit at one of them.
    - id: fit3
      label: Column 3 fits them with $\rho_{ys} = 0.75$ (Figure 6C)
      basis: assumed
      test: |
        SELECT explained >= $good_fit, format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 3
      if_differs: *projection
    - id: fit4
      label: Column 4 fits them with $\rho_{ys} = 0.5$ (Figure 6D)
      basis: assumed
      test: |
        SELECT explained >= $good_fit AND brackets = 6,
               format('The typical gap is {:.1f} points, in the {} brackets that are feasible.', rms_gap, brackets) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 4
      if_differs: *projection
    - id: saving
      label: Saving rates are positive throughout
      test: |
        SELECT min(least_saving_rate) > 0, format('The lowest is {:.1f}%.', min(least_saving_rate)) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND as_printed
      if_differs: With the higher $\rho$ and lower returns of columns 2 and 3, households run their assets down.
    - id: interior
      label: The poorest bracket, which is at the borrowing limit, chooses an interior solution (Online Appendix B)
      test: |
        SELECT count(*) FILTER (saving_rate >= 0) = count(*),
               format('Of the {} columns, that bracket runs its assets down in {} and cannot secure subsistence in {}.',
                      count(*), count(*) FILTER (saving_rate < 0), count(*) - count(share)) AS note
        FROM solutions WHERE timing = 'discrete' AND method = 'accurate' AND as_printed AND bracket = 1
      if_differs: We solve without that limit, and with the floor on wealth that subsistence implies.
    - id: grid
      label: The projection gives much the same with 150 grid points as with 35 (Online Appendix B)
      basis: assumed
      test: |
        SELECT count(fine.share) = count(*) AND 100 * max(abs(fine.share - usual.share)) <= $visible,
               format('At degree 1, shares move by at most {:.1f} points.', 100 * max(abs(fine.share - usual.share))) AS note
        FROM projection_fine fine JOIN projection usual USING (calibration, bracket) WHERE degree = 1
      if_differs: The paper gives neither the degree nor the spacing of its grid, so our projection may not be its own.
    - {id: minutes_each, label: Minutes to solve one calibration, printed: 2, not_computed: *machine}
    - {id: minutes, label: Minutes to compute Figure 6, printed: 12, not_computed: *machine}

- id: tableA1
  exhibit: Table A.1
  title: Correlation of income shocks with stock returns, 1970-2009
  printed: |
    Statistic                  | Full sample {#everyone} | College graduates {#graduates}
    Correlation {#correlation} | 31.89%                  | 50.78%
  ours: |
    SELECT 'correlation', a.correlation AS everyone, b.correlation AS graduates,
           format('From {} yearly changes.', a.years) AS note
    FROM income_correlation a, graduates_correlation b
  scale: 100
  basis: assumed
  if_differs: >-
    The paper does not say how it dates income, codes its controls or treats the biennial waves after
    1997, which we leave out of the correlation. Later waves' transfers also omit Social Security.
