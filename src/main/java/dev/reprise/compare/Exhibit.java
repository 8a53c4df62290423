package dev.reprise.compare;

import java.util.List;
import java.util.Optional;

/** A table of the paper, or a list of claims from its text. */
record Exhibit(
    String id,
    String name,
    String title,
    String caption,
    Optional<Grid> grid,
    List<Claim> claims) {}
