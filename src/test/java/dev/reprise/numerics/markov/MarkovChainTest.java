package dev.reprise.numerics.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkovChainTest {
  private static MarkovChain twoStates(double... probabilities) {
    return MarkovChain.fromRows(
        List.of("high", "high", "low", "low"),
        new double[] {3, 3, 1, 1},
        List.of("high", "low", "high", "low"),
        probabilities);
  }

  @Test
  void twoStatesMatchTheClosedForm() {
    MarkovChain chain = twoStates(0.9, 0.1, 0.3, 0.7);
    assertThat(chain.levels()).containsExactly(1, 3);
    assertThat(chain.stationary()).containsExactly(new double[] {0.25, 0.75}, within(1e-12));
    assertThat(chain.mean()).isCloseTo(2.5, within(1e-12));
    assertThat(chain.autocorrelation()).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void expectationsFollowTheRowsAndMassTheColumns() {
    MarkovChain chain = twoStates(1, 0, 0.25, 0.75);
    double[][] given = {{4, 8}, {0, 16}};
    double[][] result = {{9, 9}, {9, 9}};

    chain.expect(0.5, given, result);
    assertThat(result).isDeepEqualTo(new double[][] {{1.5, 5}, {0, 8}});
    chain.advance(given, result);
    assertThat(result).isDeepEqualTo(new double[][] {{3, 6}, {1, 18}});
  }

  @Test
  void aFineTauchenChainHasTheMomentsOfItsProcess() {
    MarkovChain chain = MarkovChain.tauchen(61, 0.8, 0.3, 5);
    assertThat(chain.autocorrelation()).isCloseTo(0.8, within(1e-4));
    assertThat(chain.variance()).isCloseTo(0.09 / 0.36, within(2e-3));
  }

  @Test
  void invalidChainsAreRefusedWithTheCause() {
    assertThatThrownBy(() -> twoStates(0.9, 0.2, 0.3, 0.7)).hasMessageContaining("high sum to 1.1");
    assertThatThrownBy(() -> twoStates(1.1, -0.1, 0.3, 0.7)).hasMessageContaining("negative");
    assertThatThrownBy(() -> twoStates(1, 0, 0, 1)).hasMessageContaining("never meet");
  }
}
