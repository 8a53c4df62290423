package dev.reprise.cli;

import dev.reprise.adopt.judge.ReproduceKind;
import dev.reprise.compare.CompareKind;
import dev.reprise.ingest.IngestKind;
import dev.reprise.regression.RegressionKind;
import dev.reprise.report.ReportKind;
import dev.reprise.script.CommandKind;
import dev.reprise.script.SqlKind;
import dev.reprise.stage.kind.ModelKind;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.survey.PsidExtractKind;
import dev.reprise.survey.PsidKind;
import dev.reprise.survey.ScfKind;
import dev.reprise.survey.SqlMacros;
import dev.reprise.survey.StatisticsKind;
import dev.reprise.survey.SurveyDefinitions;
import dev.reprise.survey.SurveyKind;
import dev.reprise.survey.TransitionsKind;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The kinds of stage. */
public final class Kinds {
  private Kinds() {}

  public static Map<String, StageKind> of(Path project) {
    Map<String, StageKind> kinds = new TreeMap<>();
    kinds.put("ingest", new IngestKind());
    kinds.put("sql", new SqlKind(Kinds::macros));
    kinds.put("command", new CommandKind());
    kinds.put("compare", new CompareKind());
    kinds.put("reproduce", new ReproduceKind());
    kinds.put("model", new ModelKind(new Models(project)));
    kinds.put("psid_extract", new PsidExtractKind());
    kinds.put("regression", new RegressionKind());
    kinds.put("statistics", new StatisticsKind());
    kinds.put("transitions", new TransitionsKind());
    SurveyDefinitions surveys =
        new SurveyDefinitions(Starters.findHome().map(home -> home.resolve("stages/surveys")));
    kinds.put("scf", new ScfKind(new IngestKind(), surveys));
    kinds.put("psid", new PsidKind(new IngestKind(), surveys));
    kinds.put("cex", SurveyKind.cex(new IngestKind(), surveys));
    kinds.put("hfcs", SurveyKind.hfcs(new IngestKind(), surveys));
    kinds.put("chfs", SurveyKind.chfs(new IngestKind(), surveys));
    kinds.put("report", new ReportKind());
    return kinds;
  }

  /** What every sql stage and query may call. */
  public static String macros() {
    return SqlMacros.text();
  }
}
