package dev.reprise.outputs.tables;

import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * LaTeX as the text that it prints. Only what is known to be layout is dropped: an unknown command
 * keeps its arguments, or else its name, so that no result goes unseen.
 */
final class LatexText {
  private static final int MOST_DEPTH = 50;

  /** The arguments that do not print, as {@link LatexCursor#skipArguments} takes them. */
  private static final Map<String, String> LAYOUT = new HashMap<>();

  private static final Map<String, String> ENVIRONMENTS = new HashMap<>();
  private static final Map<String, String> SYMBOLS = new HashMap<>();
  private static final Map<String, String> ACCENTS = new HashMap<>();
  private static final Set<String> MATHEMATICS =
      Set.of(
          "hat", "bar", "tilde", "log", "ln", "exp", "min", "max", "frac", "sqrt", "text",
          "mathrm");

  static {
    fill(
        LAYOUT,
        "",
        "hline Hline centering raggedright raggedleft arraybackslash tiny scriptsize footnotesize small"
            + " normalsize large Large bf it rm em sc tt bfseries itshape rmfamily normalfont"
            + " selectfont noindent smallskip medskip bigskip hfill vfill relax protect strut left"
            + " right begingroup endgroup displaystyle newpage clearpage FloatBarrier xspace"
            + " ignorespaces unskip boldmath maketitle nopagebreak");
    fill(
        LAYOUT,
        "m",
        "label hspace vspace phantom hphantom vphantom cline hhline noalign pagestyle input"
            + " thispagestyle linespread setstretch ref eqref rowfont href geometry");
    fill(
        LAYOUT,
        "om",
        "documentclass usepackage includegraphics color textcolor cellcolor rowcolor colorbox"
            + " arrayrulecolor captionsetup scalebox rotatebox parbox SetCell SetRow sisetup");
    fill(LAYOUT, "o", "makecell shortstack thead specialcell num tablenum caption item tnote");
    fill(
        LAYOUT,
        "mm",
        "setlength addtolength setcounter addtocounter fontsize resizebox multicolumn");
    fill(LAYOUT, "mmm", "specialrule definecolor");
    LAYOUT.putAll(Map.of("rule", "omm", "multirow", "omomo", "makebox", "oo", "raisebox", "moo"));
    LAYOUT.putAll(Map.of("adjustbox", "m", "newcolumntype", "mom", "NewTableCommand", "moom"));
    fill(ENVIRONMENTS, "om", "tabular longtable array supertabular xtabular NiceTabular");
    fill(ENVIRONMENTS, "om", "tblr talltblr longtblr tabu longtabu minipage subtable");
    fill(ENVIRONMENTS, "mom", "tabular* tabularx tabulary xltabular");
    fill(ENVIRONMENTS, "m", "adjustbox spacing");
    ENVIRONMENTS.put("adjustwidth", "mm");
    fill(
        ENVIRONMENTS,
        "o",
        "table table* figure sidewaystable threeparttable tablenotes TableNotes");
    pairs(
        SYMBOLS,
        "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ"
            + " lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω"
            + " Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω times × cdot ·"
            + " pm ± leq ≤ le ≤ geq ≥ ge ≥ approx ≈ infty ∞ ast * star * dagger † dag † ddagger ‡"
            + " textasteriskcentered * textless < textgreater > textminus - textendash - textbar |"
            + " textdollar $ textunderscore _ checkmark ✓ ldots ... dots ... pounds £ euro € ss ß");
    pairs(ACCENTS, "' \u0301 ` \u0300 \" \u0308 ~ \u0303 ^ \u0302 c \u0327 v \u030c");
  }

  private static final Pattern NUMBER_GROUP = Pattern.compile("\\{[-\\d]");
  private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(?!\\d)");
  private static final Pattern STAR = Pattern.compile("\\*(?=[\\[{])");
  private static final Pattern TRIM =
      Pattern.compile("(?:\\[[^\\]]{0,20}\\])?(?:\\([^)]{0,40}\\))?");
  private static final Pattern PARAMETERS =
      Pattern.compile("(?:#\\d){1,9}|(?:\\[[^\\]]{0,99}\\]){1,2}");
  private static final Pattern TABU_WIDTH = Pattern.compile("\\s*+(?:to|spread) [^{]{1,40}");
  private static final Pattern FORMULA =
      Pattern.compile("(?<!\\\\)\\$([^$]{1,200})\\$|\\\\\\((.{1,200}?)\\\\\\)");
  private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|.)");

  private final LatexCursor cursor;
  private final int depth;
  private final StringBuilder text = new StringBuilder();

  private LatexText(String source, int depth) {
    this.cursor = new LatexCursor(source, 0);
    this.depth = depth;
  }

  private static void fill(Map<String, String> map, String value, String names) {
    for (String name : names.split(" ")) {
      map.put(name, value);
    }
  }

  private static void pairs(Map<String, String> map, String words) {
    String[] parts = words.split(" ");
    for (int i = 0; i < parts.length; i += 2) {
      map.put(parts[i], parts[i + 1]);
    }
  }

  /** Lines end where the source's do, and at each {@code \\}. */
  static String plain(String source) throws Unreadable {
    return Powers.asExponents(new LatexText(source, 0).read());
  }

  /** As {@link #plain}, but a formula of letters and known commands stays between dollar signs. */
  static String marked(String source) throws Unreadable {
    StringBuilder masked = new StringBuilder();
    Map<String, String> formulas = new HashMap<>();
    Matcher formula = FORMULA.matcher(source);
    while (formula.find() && formulas.size() < 100) {
      String inner = (formula.group(1) == null ? formula.group(2) : formula.group(1)).strip();
      if (isSimple(inner)) {
        String token = String.valueOf((char) (0xe000 + formulas.size()));
        formulas.put(token, "$" + inner + "$");
        formula.appendReplacement(masked, token);
      }
    }
    String text = Phrase.squeezed(plain(formula.appendTail(masked).toString())).replace("$", "\\$");
    for (Map.Entry<String, String> each : formulas.entrySet()) {
      text = text.replace(each.getKey(), each.getValue());
    }
    return text;
  }

  private static boolean isSimple(String formula) {
    return formula.matches("(?=.*[A-Za-z])[^$*%#&]*")
        && formula.replace("{", "").length() == formula.replace("}", "").length()
        && !formula.matches(".*\\d\\.\\d.*|.*\\\\(?:ast|star|text[a-z]|times ?10|euro|ss|dag).*")
        && COMMAND
            .matcher(formula)
            .results()
            .allMatch(c -> SYMBOLS.containsKey(c.group(1)) || MATHEMATICS.contains(c.group(1)));
  }

  /** Skips what follows {@code \begin{name}}, and returns its option, if that comes first. */
  static String skipOpening(String name, LatexCursor cursor) throws Unreadable {
    cursor.skip(TABU_WIDTH);
    String signature = ENVIRONMENTS.getOrDefault(name, "");
    String option = signature.startsWith("o") ? cursor.option() : "";
    cursor.skipArguments(signature.replaceFirst("^o", ""));
    return option;
  }

  private String inner(String source) throws Unreadable {
    if (depth == MOST_DEPTH) {
      throw new Unreadable("it nests more than " + MOST_DEPTH + " levels deep");
    }
    return new LatexText(source, depth + 1).read();
  }

  private String read() throws Unreadable {
    while (cursor.hasMore()) {
      char c = cursor.next();
      switch (c) {
        case '\\' -> command(cursor.command());
        case '^' -> text.append(Powers.raised(inner(cursor.argument())));
        case '~', '&' -> text.append(' ');
        case '}' -> text.append(endsInDigit() && cursor.sees(NUMBER_GROUP) ? " " : "");
        case '{', '$' -> {}
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private boolean endsInDigit() {
    return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
  }

  private void command(String name) throws Unreadable {
    cursor.skip(STAR);
    switch (name) {
      case "\\", "tabularnewline", "newline", "par" -> {
        cursor.skip(LatexCursor.OPTIONAL_LENGTH);
        text.append('\n');
      }
      case "toprule", "midrule", "bottomrule", "addlinespace" ->
          cursor.skip(LatexCursor.OPTIONAL_LENGTH);
      case "cmidrule" -> {
        cursor.skip(TRIM);
        cursor.argument();
      }
      case "hskip", "vskip", "kern", "tabcolsep" -> cursor.skip(LatexCursor.BARE_LENGTH);
      case "begin" -> skipOpening(cursor.argument(), cursor);
      case "end" -> cursor.argument();
      case "def", "gdef", "newcommand", "renewcommand", "providecommand" -> definition();
      case "textsuperscript" -> text.append(Powers.raised(inner(cursor.argument())));
      case "frac" -> text.append(inner(cursor.argument())).append('/');
      case "%", "&", "$", "#", "_", "{", "}" -> text.append(name);
      // A thin space between digits separates thousands.
      case "," -> text.append(endsInDigit() && cursor.sees(THOUSANDS) ? "," : " ");
      case " ", ";", ":", "quad", "qquad", "\n" -> text.append(' ');
      default -> other(name);
    }
  }

  private void other(String name) throws Unreadable {
    if (LAYOUT.containsKey(name)) {
      cursor.skipArguments(LAYOUT.get(name));
    } else if (SYMBOLS.containsKey(name)) {
      text.append(SYMBOLS.get(name));
    } else if (ACCENTS.containsKey(name)) {
      text.append(
          Normalizer.normalize(inner(cursor.argument()) + ACCENTS.get(name), Normalizer.Form.NFC));
    } else if (name.matches("[a-zA-Z]+")) {
      boolean isStyle = name.startsWith("text") || name.startsWith("math");
      boolean hasLength = !isStyle && cursor.skip(LatexCursor.LENGTH_ARGUMENT);
      text.append(hasLength || cursor.sees('{') ? "" : name + " ");
    }
  }

  /** A macro without parameters may hold a result for the paper's text, so it gets a line. */
  private void definition() throws Unreadable {
    String name = cursor.argument().replace("\\", "");
    boolean hasParameters = cursor.skip(PARAMETERS);
    String body = cursor.argument();
    if (!hasParameters && !name.matches(".*stretch|the(?:table|figure|page)|.*fraction")) {
      String value = Phrase.squeezed(inner(body));
      text.append(value.isEmpty() ? "" : "\n" + name + ": " + value + "\n");
    }
  }
}
