package dev.reprise.pipeline;

import static dev.reprise.text.Json.object;

import dev.reprise.stage.Model;
import dev.reprise.stage.kind.StageKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The JSON Schema of pipeline files, made from the kinds and models themselves. */
public final class PipelineSchema {
  private PipelineSchema() {}

  public static Map<String, Object> of(Map<String, StageKind> kinds, Collection<Model> models) {
    List<Object> cases = new ArrayList<>();
    kinds.forEach(
        (name, kind) -> {
          Map<String, Object> keys = new TreeMap<>();
          Stream.concat(Stage.COMMON_KEYS.stream(), kind.keys().stream())
              .forEach(key -> keys.put(key, true));
          cases.add(when("kind", name, only(keys)));
        });
    for (Model model : models) {
      Map<String, Object> params = new TreeMap<>();
      model
          .spec()
          .params()
          .forEach(
              param ->
                  params.put(
                      param.name(),
                      object("description", param.meaning() + " (" + param.expected() + ")")));
      cases.add(
          when("model", model.spec().name(), object("properties", object("params", only(params)))));
    }
    Map<String, Object> stage =
        object(
            "type",
            "object",
            "anyOf",
            List.of(object("required", List.of("kind")), object("required", List.of("like"))),
            "properties",
            commonKeys(kinds, models),
            "allOf",
            cases);
    Map<String, Object> schema =
        object(
            "$schema",
            "http://json-schema.org/draft-07/schema#",
            "title",
            "A Reprise pipeline file",
            "type",
            "object");
    schema.putAll(
        only(
            object(
                "name", described("The project's title", "string"),
                "include", described("Further pipeline files, or patterns", "array", "string"),
                "params", described("Values for ${name}, which --set overrides", "object", "null"),
                "stages",
                    object("type", List.of("object", "null"), "additionalProperties", stage))));
    return schema;
  }

  private static Map<String, Object> commonKeys(
      Map<String, StageKind> kinds, Collection<Model> models) {
    Map<String, Object> resources = new TreeMap<>();
    Resources.KEYS.forEach(key -> resources.put(key, true));
    return object(
        "kind",
        object("enum", List.copyOf(kinds.keySet())),
        "like",
        described("Copy this stage of the same folder, but for what is given here", "string"),
        "model",
        object("examples", models.stream().map(model -> model.spec().name()).toList()),
        "description",
        described("What the stage is for", "string"),
        "inputs",
        described(
            "The tables that it reads: a list, {local_name: table}, or {local_name: {table: name, matching: [swept names]}}",
            "null",
            "array",
            "object",
            "string"),
        "optional",
        described("Inputs that may wait for data", "array", "string", "null"),
        "params",
        described(
            "Its parameters: a mapping, or a list of top-level names and mappings",
            "object",
            "array",
            "string",
            "null"),
        "matrix",
        described("Run once for each combination of these values", "object", "string", "null"),
        "params_from",
        described("Run once for each row of this table", "string", "null"),
        "aggregate",
        described("Whether its tables hold no row-level data", "boolean", "string"),
        Calibrate.KEY,
        calibrate(),
        "resources",
        only(resources));
  }

  private static Map<String, Object> calibrate() {
    Map<String, Object> unknowns =
        described("The parameters to find, each with [lower, upper]", "object", "string");
    unknowns.put(
        "additionalProperties",
        object("type", List.of("array", "string"), "minItems", 2, "maxItems", 2));
    Map<String, Object> schema =
        described("Choose parameters so that moments meet targets", "object", "string", "null");
    schema.putAll(
        only(
            object(
                "unknowns", unknowns,
                "targets", described("A table with estimate, optionally se, and keys", "string"),
                "moments",
                    described(
                        "A query of the stage's tables that gives the keys and estimate", "string"),
                "covariance", described("A table of the targets' covariances", "string", "null"),
                "starts",
                    described("How many local searches to run", "integer", "string", "null"))));
    return schema;
  }

  private static Map<String, Object> when(String key, String value, Map<String, Object> rule) {
    return object(
        "if",
        object("required", List.of(key), "properties", object(key, object("const", value))),
        "then",
        rule);
  }

  private static Map<String, Object> only(Map<String, Object> properties) {
    return object("properties", properties, "additionalProperties", false);
  }

  private static Map<String, Object> described(String description, String... types) {
    return object("description", description, "type", List.of(types));
  }
}
