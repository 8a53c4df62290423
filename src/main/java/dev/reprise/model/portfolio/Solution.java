package dev.reprise.model.portfolio;

import java.util.List;

/** The choice of any group in Section 4's economy, by one method. */
interface Solution {
  Choice choice(Group group);

  /** The largest difference in the stock share, over the groups for which both have one. */
  default double largestGap(Solution other, List<Group> groups) {
    return groups.stream()
        .mapToDouble(g -> Math.abs(g.share(choice(g).holding() - other.choice(g).holding())))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
