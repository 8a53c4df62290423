package dev.reprise.report.compose;

import dev.reprise.report.chart.Plotter;
import dev.reprise.report.chart.Scale;
import dev.reprise.report.chart.Series;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.NumberStyle;
import dev.reprise.report.document.Rich;
import dev.reprise.stage.kind.Queries;
import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One {@code figure} block, from its description to its drawings. */
final class FigureBlock {
  private static final int MOST_PANELS = 24;
  private static final int MOST_SERIES = 200;

  /** The width and height of a panel in points, by how many stand in a row. */
  private static final double[][] SIZES = {{400, 225}, {205, 145}, {132, 120}, {94, 100}};

  /** A panel before it is drawn. {@code facet} is its value in the layers' panel column. */
  private record Plan(Rich title, Node x, Node y, List<Layer> layers, String facet) {}

  private final Node block;
  private final Queries queries;
  private final Origins origins;
  private final Citations citations;
  private final DisplayNames labels;
  private final Set<Rich> notes = new LinkedHashSet<>();
  private final Set<String> sources = new LinkedHashSet<>();

  FigureBlock(Node block, Queries queries, Origins origins, Citations citations) {
    this.block =
        block.allowOnly(
            "id", "name", "title", "caption", "x", "y", "layers", "panels", "columns", "labels");
    this.queries = queries;
    this.origins = origins;
    this.citations = citations;
    this.labels = new DisplayNames(block, citations);
  }

  Figure draw(Caption caption) {
    List<Plan> plans = new ArrayList<>();
    if (block.find("panels").isEmpty()) {
      plans.addAll(plans(block, Rich.EMPTY));
    }
    for (Node panel : block.items("panels")) {
      plans.addAll(
          plans(panel.allowOnly("title", "x", "y", "layers"), citations.label(panel, "title")));
    }
    if (plans.size() > MOST_PANELS) {
      throw block.error(
          "this figure has "
              + plans.size()
              + " panels, and the limit is "
              + MOST_PANELS
              + ". Split it.");
    }
    int wanted =
        block
            .find("columns")
            .map(Node::integer)
            .orElse(plans.size() == 3 || plans.size() > 4 ? 3 : 2);
    if (wanted < 1 || wanted > SIZES.length) {
      throw block.get("columns").error("from 1 to " + SIZES.length + " panels can stand in a row.");
    }
    int columns = Math.max(1, Math.min(wanted, plans.size()));
    double[] size = SIZES[columns - 1];
    double height = columns == 1 && plans.size() > 1 ? SIZES[1][1] : size[1];
    Palette palette = new Palette(plans.stream().map(Plan::layers).distinct().toList());
    List<Figure.Panel> panels =
        plans.stream().map(plan -> panel(plan, palette, size[0], height)).toList();

    // One legend serves all the panels if one of them has every entry.
    List<Figure.Key> legend =
        panels.stream().flatMap(panel -> panel.legend().stream()).distinct().toList();
    boolean shared = panels.stream().anyMatch(panel -> panel.legend().size() == legend.size());
    List<Figure.Panel> shown =
        panels.stream()
            .map(
                p ->
                    shared
                        ? new Figure.Panel(p.title(), p.across(), p.up(), p.drawing(), List.of())
                        : p)
            .toList();
    return new Figure(
        caption,
        columns,
        shown,
        shared ? legend : List.of(),
        List.copyOf(notes),
        List.copyOf(sources),
        Optional.empty(),
        Optional.empty());
  }

  private List<Plan> plans(Node panel, Rich title) {
    List<Layer> layers = new ArrayList<>();
    for (Node yaml : own(panel, "layers").items()) {
      Queries.Answer answer = queries.ask(Layer.queryOf(yaml));
      answer.table().ifPresent(table -> layers.add(new Layer(yaml, Layer.markOf(yaml), table)));
      answer.table().ifPresent(table -> sources.add(origins.address(answer)));
      answer
          .absence()
          .ifPresent(
              absence -> {
                Rich name = Rich.join(List.of(title, citations.label(yaml, "label")), ", ");
                notes.add(
                    Rich.join(
                        Rich.text("Not drawn: "),
                        name.isEmpty() ? Rich.text("part of this figure") : name,
                        Rich.text(" "),
                        Gap.mark(absence),
                        Rich.text(".")));
              });
    }
    if (layers.stream()
        .allMatch(layer -> layer.mark() == Series.Mark.RULE || layer.table().rowCount() == 0)) {
      if (notes.isEmpty()) {
        notes.add(Rich.text("Not drawn: the queries give no rows."));
      }
      return List.of();
    }
    List<String> facets =
        layers.stream().flatMap(layer -> layer.names("panel").stream()).distinct().toList();
    return (facets.isEmpty() ? List.of("") : facets)
        .stream()
            .map(
                facet ->
                    new Plan(
                        Rich.join(List.of(title, labels.of(facet)), ": "),
                        own(panel, "x"),
                        own(panel, "y"),
                        layers,
                        facet))
            .toList();
  }

  private Node own(Node panel, String key) {
    return panel.find(key).orElseGet(() -> block.get(key));
  }

  private Figure.Panel panel(Plan plan, Palette palette, double width, double height) {
    List<String> categories =
        plan.layers().stream().noneMatch(Layer::hasCategories)
            ? List.of()
            : plan.layers().stream()
                .filter(layer -> layer.table().has("x") && layer.mark() != Series.Mark.RULE)
                .flatMap(
                    layer ->
                        layer.seriesIn(plan.facet()).values().stream()
                            .flatMap(List::stream)
                            .sorted()
                            .map(row -> layer.name(row, "x")))
                .distinct()
                .toList();
    List<Series> all = new ArrayList<>();
    Map<Rich, List<Series>> keys = new LinkedHashMap<>();
    for (Layer layer : plan.layers()) {
      Map<String, List<Integer>> split = layer.seriesIn(plan.facet());
      if (split.size() > MOST_SERIES) {
        throw layer
            .yaml()
            .error(
                "this layer has "
                    + split.size()
                    + " series, and the limit is "
                    + MOST_SERIES
                    + ". Filter them.");
      }
      split.forEach(
          (name, rows) -> {
            Series series = layer.series(rows, palette.look(layer, name), categories);
            all.add(series);
            Rich key =
                Rich.join(List.of(labels.of(name), citations.label(layer.yaml(), "label")), ", ");
            keys.computeIfAbsent(key, unused -> new ArrayList<>()).add(series);
          });
    }
    Scale x = scale(plan.x(), categories.stream().map(name -> labels.of(name).plain()).toList());
    Scale y = scale(plan.y(), List.of());
    if (all.stream()
        .anyMatch(
            series ->
                (x.log() && hasNonPositive(series.x()))
                    || (y.log() && hasNonPositive(series.y())))) {
      notes.add(Rich.text("Values that are not positive are left off the logarithmic axis."));
    }
    return new Figure.Panel(
        plan.title(),
        title(plan.x()),
        title(plan.y()),
        Plotter.draw(x, y, all, width, height),
        legend(keys));
  }

  /** A band that only shadows a line of its series needs no entry of its own. */
  private List<Figure.Key> legend(Map<Rich, List<Series>> keys) {
    List<Figure.Key> legend = new ArrayList<>();
    keys.forEach(
        (label, series) -> {
          boolean shadow =
              series.stream().allMatch(one -> one.mark() == Series.Mark.BAND)
                  && keys.keySet().stream()
                      .anyMatch(other -> other.plain().startsWith(label.plain() + ", "));
          if (!label.isEmpty() && !shadow) {
            legend.add(new Figure.Key(label, Plotter.swatch(series)));
          }
        });
    return legend;
  }

  private static boolean hasNonPositive(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value <= 0);
  }

  private Rich title(Node axis) {
    return citations.label(axis.isMapping() ? axis.get("label") : axis);
  }

  private static Scale scale(Node given, List<String> categories) {
    Node axis =
        given.isMapping()
            ? given.allowOnly("label", "log", "min", "max", "format")
            : Node.mapping(given.place(), Map.of());
    boolean log = categories.isEmpty() && axis.find("log").map(Node::flag).orElse(false);
    double min = axis.find("min").map(Node::number).orElse(Double.NaN);
    double max = axis.find("max").map(Node::number).orElse(Double.NaN);
    if (min >= max
        || (log && (min <= 0 || max <= 0))
        || Double.isInfinite(min)
        || Double.isInfinite(max)) {
      throw axis.error(
          "an axis needs a finite 'min' below its 'max', and both above 0 if it is logarithmic.");
    }
    return new Scale(log, min, max, categories, axis.find("format").map(NumberStyle::pattern));
  }
}
