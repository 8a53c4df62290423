package dev.reprise.compare;

import dev.reprise.text.Node;
import java.util.List;
import java.util.Optional;

/** A table of the paper, or a list of claims from its text. */
record Exhibit(
    String id,
    String name,
    Optional<Node> title,
    Optional<Node> caption,
    Optional<Grid> grid,
    List<Claim> claims) {}
