package dev.reprise.report.compose;

import dev.reprise.report.chart.Series;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each series of a figure its colour, dashes and shape, the same in every panel. */
final class Palette {
  private static final List<String> STYLES = List.of("solid", "dashed", "dotted");

  private final Map<String, Integer> colours = new HashMap<>();
  private final List<List<Layer>> panels;
  private final List<Layer> layers;

  Palette(List<List<Layer>> panels) {
    this.panels = panels;
    this.layers = panels.stream().flatMap(List::stream).distinct().toList();
  }

  /** The first colour that no series has which shares a panel with this one. */
  private int freeColour(String name) {
    Set<Integer> taken = new HashSet<>();
    for (List<Layer> panel : panels) {
      List<String> names =
          panel.stream()
              .flatMap(
                  layer ->
                      Stream.concat(
                          layer.names("series").stream(),
                          Stream.of(layer.label()).filter(unused -> !layer.table().has("series"))))
              .toList();
      if (names.contains(name)) {
        names.stream().filter(colours::containsKey).map(colours::get).forEach(taken::add);
      }
    }
    return IntStream.iterate(0, colour -> colour + 1)
        .filter(colour -> !taken.contains(colour))
        .findFirst()
        .orElseThrow();
  }

  Series.Look look(Layer layer, String series) {
    Optional<Integer> style =
        layer.yaml().find("style").map(given -> STYLES.indexOf(given.choice(STYLES)));
    if (layer.mark() == Series.Mark.RULE) {
      List<String> rules = labelsOf(Series.Mark.RULE).filter(label -> !label.isEmpty()).toList();
      return new Series.Look(Series.Look.GREY, style.orElse(1 + rules.indexOf(layer.label())), 0);
    }
    String name = series.isEmpty() ? owner(layer).label() : series;
    int colour = colours.containsKey(name) ? colours.get(name) : freeColour(name);
    colours.put(name, colour);
    // Where layers share their series, as model and data do, colour is the series and dashes the
    // layer.
    List<String> rivals =
        layers.stream()
            .filter(other -> other.mark() == layer.mark() && other.names("series").contains(series))
            .map(Layer::label)
            .distinct()
            .toList();
    int variant =
        rivals.size() > 1
            ? rivals.indexOf(layer.label())
            : layer.mark() == Series.Mark.HISTOGRAM ? 0 : colour;
    boolean styled =
        layers.stream()
            .anyMatch(
                other -> other.mark() == layer.mark() && other.yaml().find("style").isPresent());
    return new Series.Look(colour, style.orElse(styled ? 0 : variant), variant);
  }

  private Stream<String> labelsOf(Series.Mark mark) {
    return layers.stream().filter(layer -> layer.mark() == mark).map(Layer::label).distinct();
  }

  /** A band takes the colour of the line that follows it. */
  private Layer owner(Layer layer) {
    int next = layers.indexOf(layer) + 1;
    boolean followed =
        layer.mark() == Series.Mark.BAND
            && next < layers.size()
            && layers.get(next).mark() == Series.Mark.LINE;
    boolean named =
        !layer.label().isEmpty() && labelsOf(Series.Mark.LINE).anyMatch(layer.label()::equals);
    return followed && !named && !layers.get(next).table().has("series") ? layers.get(next) : layer;
  }
}
