package dev.reprise.ingest.text;

import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.text.Statements.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The statements around a SAS {@code INPUT}. */
final class SasSetup implements SetupProgram.Dialect {
  /** Options of INFILE, DATA and OPTIONS that choose records or cut them in another way. */
  private static final Pattern CHOOSING =
      Pattern.compile(
          "(?i)\\b(firstobs\\s*=\\s*+(?!1\\b)|obs\\s*=\\s*+(?!max)|where\\s*=|(dlm|delimiter)\\s*=|dsd\\b|recfm\\s*=\\s*n)");

  private static final Pattern REPORTS =
      Pattern.compile("(?i)format|contents|print|means|freq|univariate|summary|export");

  private final SetupProgram program;
  private boolean inProcedure;
  private boolean inDataStep;

  SasSetup(SetupProgram program) {
    this.program = program;
  }

  @Override
  public void follow(Statement statement, boolean before) {
    SetupTokens tokens = new SetupTokens(statement.text());
    if (tokens.peek(1).equals("=") && !inProcedure && !before) {
      LayoutVariable variable = program.numeric(tokens.take());
      tokens.take();
      program.scale(variable, tokens);
      return;
    }
    switch (Names.lower(tokens.take())) {
      case "run", "quit" -> {
        inProcedure = false;
        inDataStep = false;
      }
      case "proc" -> {
        SetupTokens.require(before || REPORTS.matcher(tokens.take()).matches());
        inProcedure = true;
        inDataStep = false;
      }
      case "data" -> {
        SetupTokens.require(before && !chooses(statement));
        inProcedure = false;
        inDataStep = true;
      }
      case "infile", "options", "option" -> SetupTokens.require(!chooses(statement));
      case "value" -> {
        tokens.accept("$");
        program.defineLabels(tokens.take().replace("$", ""), tokens.valueLabels(true));
      }
      case "label", "attrib" -> program.labelVariables(tokens, true);
      case "format" -> assign(tokens, word -> word.endsWith("."), this::useLabels);
      case "length", "informat" ->
          assign(
              tokens,
              word -> word.matches("\\$.*|\\d.*|.*\\.\\d*"),
              (v, word) -> v.text |= word.startsWith("$"));
      case "libname", "filename", "title", "title1", "title2", "footnote" -> {}
      case "keep", "drop", "rename" -> program.passOver(statement);
      case "missing" -> declareLetters(tokens);
      case "if" -> recode(tokens, before);
      default -> SetupTokens.require(inProcedure || (before && !inDataStep));
    }
  }

  /** MISSING M N lets these letters stand for a missing number. */
  private void declareLetters(SetupTokens tokens) {
    while (tokens.hasMore()) {
      String letter = Names.lower(tokens.take());
      List<String> spellings = List.of(letter, letter.toUpperCase(Locale.ROOT));
      program.variables().stream()
          .filter(v -> !v.text)
          .forEach(v -> v.missingTexts.addAll(spellings));
    }
  }

  private static boolean chooses(Statement statement) {
    return CHOOSING.matcher(statement.text().replaceAll("\"[^\"]*\"|'[^']*'", "x")).find();
  }

  private void useLabels(LayoutVariable variable, String format) {
    program.useLabels(variable, format.replaceAll("[$.]", ""));
  }

  /** Lists of names, each followed by a word that applies to them all. */
  private void assign(
      SetupTokens tokens, Predicate<String> applies, BiConsumer<LayoutVariable, String> action) {
    List<LayoutVariable> pending = new ArrayList<>();
    while (tokens.hasMore()) {
      String word = tokens.take();
      if (program.find(word).isPresent()) {
        pending.add(program.find(word).orElseThrow());
      } else {
        if (applies.test(word)) {
          pending.forEach(variable -> action.accept(variable, word));
        }
        pending.clear();
      }
    }
  }

  /** IF (AGE = 98 OR AGE = 99) THEN AGE = . */
  private void recode(SetupTokens tokens, boolean before) {
    int first = 0;
    while (tokens.peek(first).equals("(")) {
      first++;
    }
    LayoutVariable variable = program.numeric(tokens.peek(first));
    DoublePredicate condition = tokens.condition(variable.name);
    tokens.expect("then");
    tokens.expect(variable.name);
    tokens.expect("=");
    SetupTokens.require(!before && tokens.acceptMissing() && !tokens.hasMore());
    variable.missingIf(condition);
  }
}
