package dev.reprise.model.debt;

import static dev.reprise.model.debt.Paper.params;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import dev.reprise.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dynare finds the steady state and linearises the paper's non-linear equations by itself. */
class DynareTest {
  private static final int AGENTS = 6;
  private static final int YEARS = 15;
  private static final String DYNARE = "/usr/lib/dynare/matlab";

  private static final String PATIENT =
      """
      exp(c#) + exp(h#) - 0.96*exp(h#(-1)) + exp(r(-1))*b#(-1)
        = INCOME*exp(a + z#) + b# - 0.0001*(b# - (DEBT))^2;
      (1 - 0.0002*(b# - (DEBT)))*exp(-c#) = 0.965*exp(r - c#(+1));
      exp(-c#) = 0.117*exp(-h#) + 0.965*0.96*exp(-c#(+1));
      """;

  private static final String IMPATIENT =
      """
      exp(c#) + exp(h#) - 0.96*exp(h#(-1)) + exp(r(-1) + b#(-1)) = INCOME*exp(a + z#) + exp(b#);
      exp(b#) = m*exp(h#);
      exp(-c#) = 0.117*exp(-h#) + 0.865*0.96*exp(-c#(+1)) + m*(exp(-c#) - 0.865*exp(r - c#(+1)));
      """;

  @Test
  void everyAgentsPathAgreesWithDynare(@TempDir Path folder) throws Exception {
    Path octave = Needs.program("octave");
    Needs.that(Files.isDirectory(Path.of(DYNARE)), "Dynare is not in " + DYNARE);
    Table drivers = Paper.drivers(YEARS);
    Map<String, Object> population =
        params("agents", AGENTS, "patient_share", 0.65, "creditor_share", 0.35, "rho_z", 0.75);
    population.put("initial_debt", 0.66);
    ModelRun draw = ModelRun.solve(new DrawModel(), population, Map.of("drivers", drivers));
    Table agents = draw.main().build();
    Table shocks = draw.table("shocks").build();
    ModelRun ours =
        ModelRun.solve(
            new LinearModel(),
            params("rho_a", 0.54, "rho_m", 0.84, "rho_z", 0.75),
            Map.of("agents", agents, "drivers", drivers, "shocks", shocks));

    Files.writeString(folder.resolve("economy.mod"), model(agents) + simulation(drivers, shocks));
    Path log = folder.resolve("log.txt");
    String script = "addpath " + DYNARE + "; dynare economy";
    Process process =
        new ProcessBuilder(octave.toString(), "--no-gui", "--norc", "--eval", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();

    double[] theirs =
        Files.readAllLines(folder.resolve("path.txt")).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    Table path = ours.main().build();
    double[] rates = ours.table("totals").build().numbers("gross_rate");
    for (int row = 0; row < AGENTS * YEARS; row++) {
      int year = row / AGENTS * (4 * AGENTS + 3);
      int at = year + 3 + 4 * (row % AGENTS);
      double debt =
          (Boolean) path.value(row, "patient") ? theirs[at + 2] : Math.exp(theirs[at + 2]);
      assertThat(
              new double[] {
                Math.exp(theirs[year]), Math.exp(theirs[at]), Math.exp(theirs[at + 1]), debt
              })
          .containsExactly(
              new double[] {
                rates[row / AGENTS],
                path.numbers("consumption")[row],
                path.numbers("housing")[row],
                path.numbers("debt")[row]
              },
              within(1e-8));
    }
  }

  private static String model(Table agents) {
    StringBuilder names = new StringBuilder("var r a m;\nvarexo ea em;\n");
    StringBuilder equations = new StringBuilder("a = 0.54*a(-1) + ea;\n");
    equations.append("m = 0.16*0.729 + 0.84*m(-1) + em;\n");
    StringBuilder guesses = new StringBuilder("r = 0.035; m = 0.729;\n");
    StringJoiner clearing = new StringJoiner(" + ", "", " = 0;\n");
    for (int i = 0; i < AGENTS; i++) {
      boolean patient = (Boolean) agents.value(i, "patient");
      String number = String.valueOf(i);
      String income = String.valueOf(agents.value(i, "income"));
      String debt = String.valueOf(agents.value(i, "debt"));
      UnaryOperator<String> fill =
          text -> text.replace("#", number).replace("INCOME", income).replace("DEBT", debt);
      names.append(fill.apply("var c# h# b# z#;\nvarexo e#;\n"));
      equations.append(fill.apply((patient ? PATIENT : IMPATIENT) + "z# = 0.75*z#(-1) + e#;\n"));
      guesses.append(fill.apply("c# = log(INCOME); h# = log(1.3*INCOME);\n"));
      guesses.append(fill.apply(patient ? "b# = DEBT;\n" : "b# = log(INCOME);\n"));
      clearing.add(fill.apply(patient ? "b#" : "exp(b#)"));
    }
    return names + "model;\n" + equations + clearing + "end;\ninitval;\n" + guesses + "end;\n";
  }

  private static String simulation(Table drivers, Table shocks) {
    double[] a = drivers.numbers("log_income");
    double[] m = drivers.numbers("ltv_change");
    double[] individual = shocks.numbers("shock");
    StringJoiner rows = new StringJoiner("; ");
    for (int t = 1; t < YEARS; t++) {
      double[] year = Arrays.copyOfRange(individual, (t - 1) * AGENTS, t * AGENTS);
      rows.add(
          (a[t] - 0.54 * a[t - 1])
              + ", "
              + (m[t] - 0.84 * m[t - 1])
              + ", "
              + Arrays.toString(year));
    }
    return """
        steady(tolf=1e-13);
        stoch_simul(order=1, irf=0, nomoments, noprint, nograph);
        verbatim;
        simulated = simult_(M_, options_, oo_.dr.ys, oo_.dr, [INNOVATIONS], 1);
        dlmwrite('path.txt', simulated(:), 'precision', 17);
        end;
        """
        .replace("INNOVATIONS", rows.toString());
  }
}
