package dev.reprise.model.debt;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The paper's own method: all 4N + 3 log-linear equations at once, by undetermined coefficients.
 * They read lead x' + now x + lag x(-1) + innovations = 0.
 */
final class DenseSolution {
  static final int C = 0;
  static final int H = 1;
  static final int B = 2;
  static final int Z = 3;

  final int rate;
  final int income;
  final int ltv;
  private final DMatrixRMaj lead;
  private final DMatrixRMaj now;
  private final DMatrixRMaj lag;
  private final DMatrixRMaj response;

  DenseSolution(Economy e, Population people, double rhoA, double rhoM, double rhoZ) {
    rate = 4 * people.size();
    income = rate + 1;
    ltv = rate + 2;
    lead = new DMatrixRMaj(ltv + 1, ltv + 1);
    now = lead.createLike();
    lag = lead.createLike();
    for (int i = 0; i < people.size(); i++) {
      addAgent(e, people, i);
      addProcess(4 * i + Z, rhoZ);
      now.set(rate, 4 * i + B, 1);
    }
    addProcess(income, rhoA);
    addProcess(ltv, rhoM);
    DMatrixRMaj law = lead.createLike();
    response = lead.createLike();
    for (int iteration = 0; iteration < 1000; iteration++) {
      response.setTo(now);
      CommonOps_DDRM.multAdd(lead, law, response);
      CommonOps_DDRM.invert(response);
      CommonOps_DDRM.mult(-1, response, lag, law);
    }
  }

  /** This year's variables. Innovations stand at the places of their processes. */
  double[] next(double[] last, double[] innovations) {
    DMatrixRMaj pushed = new DMatrixRMaj(innovations);
    CommonOps_DDRM.multAdd(-1, lag, new DMatrixRMaj(last), pushed);
    return CommonOps_DDRM.mult(response, pushed, null).data;
  }

  private void addProcess(int at, double persistence) {
    now.set(at, at, 1);
    lag.set(at, at, -persistence);
  }

  /** Debt and the loan-to-value ratio are in levels, and everything else in logs. */
  private void addAgent(Economy e, Population people, int i) {
    int at = 4 * i;
    double c = people.consumption()[i];
    double h = people.housing()[i];
    double r = 1 / e.beta();
    now.set(at, at + C, c);
    now.set(at, at + H, h);
    now.set(at, at + B, -1);
    now.set(at, at + Z, -people.income()[i]);
    now.set(at, income, -people.income()[i]);
    lag.set(at, at + H, -(1 - e.delta()) * h);
    lag.set(at, at + B, r);
    lag.set(at, rate, r * people.debt()[i]);
    now.set(at + 2, at + H, e.j() * c / h);
    if (people.patient()[i]) {
      lead.set(at + 1, at + C, 1);
      now.set(at + 1, at + C, -1);
      now.set(at + 1, at + B, -2 * e.phi());
      now.set(at + 1, rate, -1);
      now.set(at + 2, at + C, -1);
      lead.set(at + 2, at + C, e.beta() * (1 - e.delta()));
    } else {
      now.set(at + 1, at + B, 1);
      now.set(at + 1, at + H, -e.ltv() * h);
      now.set(at + 1, ltv, -h);
      now.set(at + 2, at + C, e.ltv() - 1);
      lead.set(at + 2, at + C, e.gamma() * (1 - e.delta() - e.ltv() * r));
      now.set(at + 2, rate, e.gamma() * e.ltv() * r);
      now.set(at + 2, ltv, e.gamma() * r - 1);
    }
  }
}
