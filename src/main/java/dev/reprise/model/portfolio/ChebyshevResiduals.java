package dev.reprise.model.portfolio;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Chebyshev;
import dev.reprise.numerics.solve.BoundedLeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Online Appendix A: the certainty equivalent as a tensor of Chebyshev polynomials, online (31),
 * and the residual of the HJB equation that it leaves at each pair of nodes.
 */
final class ChebyshevResiduals implements BoundedLeastSquares.Residuals {
  /** The box of assets and income, with what each coefficient adds to U and its derivatives. */
  static final class Basis {
    private final Chebyshev assets;
    private final Chebyshev income;
    private final int terms;
    private final List<Group> nodes = new ArrayList<>();
    private final List<double[][]> atNodes = new ArrayList<>();

    Basis(Chebyshev assets, Chebyshev income, int terms, int nodesASide) {
      this.assets = assets;
      this.income = income;
      this.terms = terms;
      for (double a : assets.nodes(nodesASide)) {
        for (double y : income.nodes(nodesASide)) {
          Group node = new Group(nodes.size(), a, y);
          nodes.add(node);
          atNodes.add(at(node));
        }
      }
    }

    /** One row for each of {@link HjbEquation}'s terms. */
    double[][] at(Group point) {
      double[][] a = assets.basis(point.assets(), terms);
      double[][] y = income.basis(point.income(), terms);
      return new double[][] {
        outer(a[0], y[0]), outer(a[1], y[0]), outer(a[0], y[1]),
        outer(a[2], y[0]), outer(a[1], y[1]), outer(a[0], y[2])
      };
    }

    /** Online (19) to (22), by the discrete orthogonality of the polynomials. */
    double[] coefficientsOf(ToDoubleFunction<Group> function) {
      double[] coefficients = new double[terms * terms];
      for (int k = 0; k < nodes.size(); k++) {
        double value = function.applyAsDouble(nodes.get(k)) / nodes.size();
        Vectors.addScaled(coefficients, value, atNodes.get(k)[HjbEquation.U]);
      }
      Arrays.setAll(
          coefficients, j -> coefficients[j] * (j < terms ? 1 : 2) * (j % terms == 0 ? 1 : 2));
      return coefficients;
    }

    private double[] outer(double[] a, double[] y) {
      double[] product = new double[terms * terms];
      Arrays.setAll(product, j -> a[j / terms] * y[j % terms]);
      return product;
    }
  }

  private final StockMarket stocks;
  private final Market market;
  private final Basis basis;

  ChebyshevResiduals(StockMarket stocks, Basis basis) {
    this.stocks = stocks;
    this.market = stocks.market();
    this.basis = basis;
  }

  @Override
  public double[] at(double[] coefficients) {
    double[] residuals = new double[basis.nodes.size()];
    for (int k = 0; k < residuals.length; k++) {
      double[] u = derivatives(basis.atNodes.get(k), coefficients);
      residuals[k] = equation(basis.nodes.get(k), u).residual(u);
    }
    return residuals;
  }

  /** The choices are stationary points of the equation, so their response can be ignored. */
  @Override
  public double[][] jacobian(double[] coefficients) {
    double[][] jacobian = new double[basis.nodes.size()][coefficients.length];
    for (int k = 0; k < jacobian.length; k++) {
      double[][] rows = basis.atNodes.get(k);
      double[] u = derivatives(rows, coefficients);
      double[] gradient = equation(basis.nodes.get(k), u).gradient(u);
      for (int term = 0; term < HjbEquation.TERMS; term++) {
        Vectors.addScaled(jacobian[k], gradient[term], rows[term]);
      }
    }
    return jacobian;
  }

  Choice choice(Group group, double[] coefficients) {
    double[] u = derivatives(basis.at(group), coefficients);
    return u[HjbEquation.U] > 0 && u[HjbEquation.A] > 0 && curvature(u) < 0
        ? stationaryChoice(group, u)
        : Choice.none("broke down: the fitted value is not rising and concave in assets here");
  }

  private HjbEquation equation(Group node, double[] u) {
    Choice choice = stationaryChoice(node, u);
    return new HjbEquation(stocks.economy(), market, node, choice.consumption(), choice.holding());
  }

  /** Online (6) and (8), with the derivatives (33) to (37). */
  private Choice stationaryChoice(Group point, double[] u) {
    Economy economy = stocks.economy();
    double slope = u[HjbEquation.A];
    double cross =
        u[HjbEquation.AY] - economy.gamma() * slope * u[HjbEquation.Y] / u[HjbEquation.U];
    double covariance = stocks.rhoYs() * stocks.sigmaS() * economy.sigmaY() * point.income();
    return Choice.of(
        -(stocks.premium() * slope + covariance * cross)
            / (stocks.sigmaS() * stocks.sigmaS() * curvature(u)),
        economy.chi() + economy.surplus(Math.log(u[HjbEquation.U]), slope / u[HjbEquation.U]));
  }

  private double curvature(double[] u) {
    double slope = u[HjbEquation.A];
    return u[HjbEquation.AA] - stocks.economy().gamma() * slope * slope / u[HjbEquation.U];
  }

  private static double[] derivatives(double[][] rows, double[] coefficients) {
    double[] u = new double[HjbEquation.TERMS];
    Arrays.setAll(u, term -> Vectors.dot(rows[term], coefficients));
    return u;
  }
}
