package dev.reprise.survey;

import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * One entry under {@code statistics}, such as {@code p90: {quantile: wealth, p: 0.9}}.
 *
 * @param columns the value, and for a ratio of totals or quantiles also its denominator
 */
record Statistic(String name, String measure, List<Node> columns, double lower, double upper) {
  private static final List<String> MEASURES =
      List.of("mean", "total", "ratio", "sd", "median", "quantile", "lorenz_share", "gini");

  static Statistic parse(String name, Node yaml) {
    List<String> keys = new ArrayList<>(MEASURES);
    keys.addAll(List.of("p", "lower", "upper", "over"));
    List<String> named =
        yaml.allowOnly(keys).entries().keySet().stream().filter(MEASURES::contains).toList();
    if (named.size() != 1) {
      throw yaml.keyPlace()
          .error(
              "'"
                  + name
                  + "' needs exactly one of "
                  + String.join(", ", MEASURES)
                  + ", as in {mean: income}.");
    }
    String measure = named.get(0);
    Node value = yaml.get(measure);
    return switch (measure) {
      case "ratio" ->
          new Statistic(
              name, measure, List.of(value, yaml.allowOnly(measure, "over").get("over")), 0, 1);
      case "quantile" ->
          new Statistic(
              name,
              measure,
              withOver(value, yaml),
              0,
              rank(yaml.allowOnly(measure, "p", "over").get("p")));
      case "median" ->
          new Statistic(name, "quantile", withOver(value, yaml.allowOnly(measure, "over")), 0, 0.5);
      case "lorenz_share" -> {
        double lower = rank(yaml.allowOnly(measure, "lower", "upper").get("lower"));
        double upper = rank(yaml.get("upper"));
        if (lower > upper) {
          throw yaml.get("lower").error("'lower' is above 'upper'. Swap them.");
        }
        yield new Statistic(name, measure, List.of(value), lower, upper);
      }
      default -> new Statistic(name, measure, List.of(yaml.allowOnly(measure).get(measure)), 0, 1);
    };
  }

  /**
   * One result for each of the sample's sets of weights. Only a ratio uses {@code denominators}.
   */
  double[] of(WeightedSample sample, double[] denominators) {
    return switch (measure) {
      case "mean" -> sample.mean();
      case "total" -> sample.total();
      case "ratio" -> sample.ratio(denominators);
      case "sd" -> sample.sd();
      case "quantile" ->
          columns.size() > 1 ? sample.quantileRatio(upper, denominators) : sample.quantile(upper);
      case "lorenz_share" -> sample.lorenzShare(lower, upper);
      default -> sample.gini();
    };
  }

  private static List<Node> withOver(Node value, Node yaml) {
    return yaml.find("over").map(over -> List.of(value, over)).orElse(List.of(value));
  }

  private static double rank(Node node) {
    if (!(node.number() >= 0 && node.number() <= 1)) {
      throw node.error("expected a fraction from 0 to 1, such as 0.9, found " + node.text() + ".");
    }
    return node.number();
  }
}
