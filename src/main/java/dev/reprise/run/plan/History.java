package dev.reprise.run.plan;

import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.state.StageRecord;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Tells a stage how its inputs came about. */
final class History {
  private History() {}

  static Provenance of(Stage stage, Function<Stage, StageRecord> records) {
    List<Provenance.Step> steps = new ArrayList<>();
    Map<String, String> overrides = new TreeMap<>();
    for (Stage upstream : Pipeline.withUpstream(List.of(stage))) {
      overrides.putAll(upstream.overrides());
      if (upstream != stage) {
        steps.add(stepOf(upstream, records.apply(upstream)));
      }
    }
    return new Provenance(steps, overrides);
  }

  static Optional<Input.Absence> absenceOf(StageRecord record) {
    return switch (record.state()) {
      case DONE -> Optional.empty();
      case NEEDS_DATA -> Optional.of(new Input.Absence(true, record.reason()));
      case BLOCKED -> Optional.of(new Input.Absence(false, record.reason()));
      case FAILED -> Optional.of(new Input.Absence(false, "The stage " + record.id() + " failed."));
      case UNFINISHED ->
          Optional.of(new Input.Absence(false, "The stage " + record.id() + " has not run."));
    };
  }

  private static Provenance.Step stepOf(Stage stage, StageRecord record) {
    Map<String, String> params = new TreeMap<>();
    stage.params().forEach((name, value) -> params.put(name, Json.write(value)));
    stage.matrix().forEach((name, values) -> params.put(name, Json.write(values)));
    stage.paramsFrom().ifPresent(link -> params.put("params_from", Json.quote(link.name())));
    return new Provenance.Step(
        stage.id(),
        stage.kind(),
        stage.judgesClaims(),
        stage.file(),
        stage.description(),
        params,
        stage.overriddenParams(),
        stage.details(),
        stage.sources().stream().map(Stage::id).toList(),
        List.copyOf(stage.tables().keySet()),
        record.rawFiles(),
        absenceOf(record));
  }
}
