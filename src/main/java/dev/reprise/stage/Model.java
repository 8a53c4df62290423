package dev.reprise.stage;

/**
 * Economics as a function of parameters and input tables. Implementations are found through {@link
 * java.util.ServiceLoader}, so they need a public constructor without arguments.
 *
 * <p>A model's results are cached by its parameters, inputs and code. It must therefore read no
 * file, clock or environment, seed its randomness from a parameter, and keep no state between
 * calls, which may overlap.
 */
public interface Model {
  /** The model's name, parameters, inputs and tables. Called on every run, so keep it cheap. */
  ModelSpec spec();

  /**
   * Fills the run's tables.
   *
   * @throws StageException if an assumption is violated or the solver does not converge
   */
  void solve(ModelRun run);
}
