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
  caption: &explained A fit is measured by the percent of the variance across brackets that it explains.
  claims:
    - id: minimum
      label: Table 3's first column is the minimum-distance fit (largest change on refitting, in percent)
      basis: assumed
      test: |
        SELECT 100 * max(abs(estimate / given - 1)),
               format('Refitting the three that the shares can identify gives {}.',
                      string_agg(format('{} {:.4g}', parameter, estimate), ', ' ORDER BY parameter)) AS note
        FROM fit_stocks WHERE status <> 'fixed'
      scale: 1
      below: 5%
      post_hoc: true
    - id: fit1
      label: Column 1 fits the stock shares (Figure 5A)
      test: |
        SELECT 100 * explained, format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'continuous' AND method = 'accurate' AND calibration = 1 AND as_printed
      <<: &good_fit {above: &share "SELECT format('{:g}%', 100 * $good_fit::DOUBLE)", scale: 1, post_hoc: true, basis: assumed}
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
      test: |
        SELECT 100 * explained, format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'continuous' AND method = 'accurate' AND calibration = 2 AND as_printed
      says: The model also fits when income risk cannot be insured, in continuous time (correlation 0.75)
      main: 7
      <<: *good_fit
    - id: fit3
      label: Column 3 fits them with $\rho_{ys} = 0.5$ (Figure 5D)
      test: |
        SELECT 100 * explained, format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'continuous' AND method = 'accurate' AND calibration = 3 AND as_printed
      <<: *good_fit
    - id: formula
      label: For columns 2 and 3 the closed form, though invalid, is close to the solution (largest gap, in points)
      test: SELECT max(error) FROM fits WHERE method = 'formula' AND calibration > 1
      <<: &little {below: SELECT $visible, post_hoc: true, basis: assumed}
    - id: limit
      label: The borrowing limit, said to be the mean assets of the poorest stockholders (Online Appendix A)
      printed: $85,520
      ours: SELECT 1000 * holders_assets FROM scf_holders WHERE ranking = 'income' AND bracket = 1
      beside:
        With non-holders: SELECT 1000 * assets FROM scf_shares WHERE ages = 'all' AND bracket = 1
      finding: The paper's brackets include households that hold no stocks
      if_differs: >-
        The mean over all households of that bracket is
        {{SELECT format('{:,.0f}', 1000 * assets) FROM scf_shares WHERE ages = 'all' AND bracket = 1}} dollars.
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
  caption: *explained
  basis: assumed
  claims:
    - id: carried_over
      label: Column 1, from continuous time, does not fit the stock shares (Figure 6A)
      test: |
        SELECT 100 * explained, format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 1 AND as_printed
      <<: &poor_fit {below: *share, scale: 1, post_hoc: true}
      evidence: false
      note: Any poor fit would bear this out, even one from a faulty solver.
    - id: fit2
      label: Column 2 fits them with $\rho_{ys} = 1$ (Figure 6A)
      test: |
        SELECT 100 * explained, format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 2 AND as_printed
      beside:
        Weaker correlation (fitted): SELECT 100 * explained FROM fits WHERE method = 'weaker' AND calibration = 2
      <<: &discrete_fit
        <<: *good_fit
        finding: &table4 Table 4's calibrations do not give the paper's results in discrete time
        if_differs: >-
          The cause is not established. In columns 2 to 4 the typical gaps are
          {{SELECT string_agg(format('{:.1f}', rms_gap), ', ' ORDER BY calibration) FROM fits
          WHERE timing = 'discrete' AND method = 'accurate' AND as_printed AND calibration > 1}} points. The paper's own method gives
          {{SELECT string_agg(coalesce(format('{:.1f}', rms_gap), 'none'), ', ' ORDER BY calibration) FROM fits
          WHERE method = 'projection 1' AND calibration > 1}}, and a weaker correlation, found by trying, gives
          {{SELECT string_agg(format('{:.1f}', rms_gap), ', ' ORDER BY calibration) FROM fits WHERE method = 'weaker'}}.
    - id: lower
      label: Column 2 does not fit them at lower correlations (Figure 6B)
      test: |
        SELECT 100 * max(explained),
               string_agg(format('At {} the typical gap is {:.1f} points.', rho_ys, rms_gap), ' ' ORDER BY rho_ys DESC) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND NOT as_printed
      <<: *poor_fit
      finding: *table4
      if_differs: Solved accurately, column 2 does fit at a lower correlation.
    - id: fit3
      label: Column 3 fits them with $\rho_{ys} = 0.75$ (Figure 6C)
      test: |
        SELECT 100 * explained, format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 3 AND as_printed
      says: It fits in discrete time too (correlation 0.75)
      main: 8
      beside:
        Weaker correlation (fitted): SELECT 100 * explained FROM fits WHERE method = 'weaker' AND calibration = 3
      <<: *discrete_fit
    - id: fit4
      label: Column 4 fits them with $\rho_{ys} = 0.5$ (Figure 6D)
      test: |
        SELECT CASE WHEN brackets = 6 THEN 100 * explained ELSE '-inf'::DOUBLE END,
               format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points, in the {} brackets that are feasible.', rms_gap, brackets) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND calibration = 4
      <<: *discrete_fit
    - id: saving
      label: Saving rates are positive throughout
      test: |
        SELECT min(least_saving_rate) > 0, format('The lowest is {:.1f}%.', min(least_saving_rate)) AS note
        FROM fits WHERE timing = 'discrete' AND method = 'accurate' AND as_printed
      finding: *table4
      if_differs: >-
        The lowest saving rate is
        {{SELECT format('{:.1f}%', min(least_saving_rate)) FROM fits WHERE method = 'projection 1'}} by the paper's own method, and
        {{SELECT format('{:.1f}%', min(least_saving_rate)) FROM fits WHERE method = 'weaker'}} with the weaker correlation.
    - id: interior
      label: The poorest bracket, which is at the borrowing limit, chooses an interior solution (Online Appendix B)
      test: |
        SELECT count(*) FILTER (saving_rate >= 0) = count(*),
               format('Of the {} columns, that bracket runs its assets down in {} and cannot secure subsistence in {}.',
                      count(*), count(*) FILTER (saving_rate < 0), count(*) - count(share)) AS note
        FROM solutions WHERE timing = 'discrete' AND method = 'accurate' AND as_printed AND bracket = 1
      finding: *table4
      if_differs: >-
        We solve without the borrowing limit and without short sales, and with the floor on wealth that subsistence
        implies. The paper's grid of income has a lower end, so it may never meet that floor.
    - id: grid
      label: The projection gives much the same with 150 grid points as with 35 (Online Appendix B; largest change, in points)
      test: |
        SELECT CASE WHEN count(fine.share) = count(*) THEN 100 * max(abs(fine.share - usual.share)) ELSE 'inf'::DOUBLE END
        FROM projection_fine fine JOIN projection usual USING (calibration, bracket) WHERE degree = 1
      <<: *little
      if_differs: The paper gives neither the degree nor the spacing of its grid, so our projection may not be its own.
    - {id: minutes_each, label: Minutes to solve one calibration, printed: 2, not_computed: *machine, basis: stated}
    - {id: minutes, label: Minutes to compute Figure 6, printed: 12, not_computed: *machine, basis: stated}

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
