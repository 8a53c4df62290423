package dev.reprise.report.render;

import dev.reprise.stage.kind.Provenance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The stages as boxes, in columns from left to right, joined by curves. */
public record StageGraph(double width, double height, List<Box> boxes, List<Edge> edges) {
  private static final double ROW = 34;
  private static final double BOX_HEIGHT = 24;
  private static final double GAP = 46;
  private static final double CHARACTER = 6.8;

  record Box(Provenance.Step step, String label, double x, double y, double width, double height) {}

  record Edge(String from, String to, String path) {}

  /** Every table feeds the compare stage, so its edges would say nothing and hide the rest. */
  public static StageGraph of(List<Provenance.Step> steps, String study) {
    Map<String, Integer> depths = new HashMap<>();
    List<List<Provenance.Step>> columns = new ArrayList<>();
    for (Provenance.Step step : steps) {
      if (!step.judgesClaims()) {
        int depth =
            step.inputs().stream()
                .mapToInt(input -> depths.getOrDefault(input, -1) + 1)
                .max()
                .orElse(0);
        depths.put(step.id(), depth);
        if (depth == columns.size()) {
          columns.add(new ArrayList<>());
        }
        columns.get(depth).add(step);
      }
    }
    Map<String, Box> boxes = new LinkedHashMap<>();
    double x = 1;
    for (List<Provenance.Step> column : columns) {
      ToDoubleFunction<Provenance.Step> pull =
          step -> sources(step, boxes).mapToDouble(Box::y).average().orElse(1);
      column.sort(Comparator.comparingDouble(pull));
      double width =
          Math.ceil(
              16
                  + CHARACTER
                      * column.stream()
                          .mapToInt(step -> label(step, study).length())
                          .max()
                          .orElse(0));
      double y = 1;
      for (Provenance.Step step : column) {
        y = Math.max(y, Math.floor(pull.applyAsDouble(step)) - ROW * (column.size() / 4));
        boxes.put(step.id(), new Box(step, label(step, study), x, y, width, BOX_HEIGHT));
        y += ROW;
      }
      x += width + GAP;
    }
    List<Edge> edges =
        boxes.values().stream()
            .flatMap(
                to ->
                    sources(to.step(), boxes)
                        .map(from -> new Edge(from.step().id(), to.step().id(), curve(from, to))))
            .toList();
    double height = boxes.values().stream().mapToDouble(Box::y).max().orElse(0) + BOX_HEIGHT + 1;
    return new StageGraph(Math.max(1, x - GAP + 1), height, List.copyOf(boxes.values()), edges);
  }

  private static Stream<Box> sources(Provenance.Step step, Map<String, Box> boxes) {
    return step.inputs().stream().filter(boxes::containsKey).map(boxes::get);
  }

  private static String label(Provenance.Step step, String study) {
    return step.id().startsWith(study + ".") ? step.id().substring(study.length() + 1) : step.id();
  }

  private static String curve(Box from, Box to) {
    double start = from.x() + from.width();
    double leaves = from.y() + BOX_HEIGHT / 2;
    double arrives = to.y() + BOX_HEIGHT / 2;
    return "M"
        + start
        + " "
        + leaves
        + "C"
        + (start + GAP / 2)
        + " "
        + leaves
        + " "
        + (to.x() - GAP / 2)
        + " "
        + arrives
        + " "
        + to.x()
        + " "
        + arrives;
  }
}
