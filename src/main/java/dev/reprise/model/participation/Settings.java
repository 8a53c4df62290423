package dev.reprise.model.participation;

/** The numerical settings that both algorithms share. */
record Settings(
    int capitalPoints, int bondPoints, double capitalRange, double tolerance, int maxIterations) {}
