package dev.reprise.report.document;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Characters that pdflatex knows only as mathematics, and the way back to Unicode. */
final class Symbols {
  private static final String PAIRS =
      "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi"
          + " πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi"
          + " ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ≤le ≥ge ≠ne ≈approx ∼sim ≡equiv ∞infty ±pm ×times ⋅cdot →to"
          + " ←leftarrow ↑uparrow ↓downarrow ⇒Rightarrow ∂partial ∑sum ∏prod ∫int √surd ∈in ∝propto ℓell ✓checkmark";
  private static final Map<Integer, String> COMMANDS = new HashMap<>();
  private static final Map<String, String> CHARACTERS =
      new HashMap<>(Map.of("leq", "≤", "geq", "≥"));
  private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+)|\\\\(.)|[{}]");
  private static final Set<String> OPERATORS = Set.of("ln", "log", "exp", "min", "max");

  static {
    for (String pair : PAIRS.split(" ", -1)) {
      COMMANDS.put(pair.codePointAt(0), pair.substring(1));
      CHARACTERS.put(pair.substring(1), pair.substring(0, 1));
    }
  }

  private Symbols() {}

  /** The character in math mode. */
  static Optional<String> toMath(int character) {
    return switch (character) {
      case '−' -> Optional.of("-");
      case '′' -> Optional.of("{}^\\prime");
      case '∆' -> Optional.of("\\Delta");
      default -> Optional.ofNullable(COMMANDS.get(character)).map(name -> "\\" + name);
    };
  }

  /** A readable likeness of short mathematics, for places that cannot typeset it. */
  static String toUnicode(String math) {
    return COMMAND
        .matcher(math)
        .replaceAll(
            found -> {
              String name = found.group(1);
              String text =
                  name == null
                      ? Objects.requireNonNullElse(found.group(2), "")
                      : CHARACTERS.getOrDefault(name, OPERATORS.contains(name) ? name : "");
              return Matcher.quoteReplacement(text);
            });
  }
}
