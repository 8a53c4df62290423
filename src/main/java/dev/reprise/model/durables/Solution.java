package dev.reprise.model.durables;

import java.util.Optional;

/** The outcome, with that on a mesh of half as many points each way, if one was solved. */
record Solution(PartialEquilibrium outcome, Optional<PartialEquilibrium> coarser, int ratesTried) {}
