package dev.reprise.ingest.text;

import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.text.Statements.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The statements around a Stata {@code infix}. */
final class StataSetup implements SetupProgram.Dialect {
  private static final Pattern PREFIXES =
      Pattern.compile("^(?:(?:qui|cap|noi)\\w*+\\s*+:?\\s*+){1,3}");

  /** They report, save or describe, and leave the data as it is. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "set|cd|pwd|log|version|local|loc|global|gl|form(at?)?|compress|notes?|char|sort|gsort|order"
              + "|save(old)?|sa|export|outsheet|erase|rm|mkdir|d(es(c(ribe?)?)?)?|codebook|count|l(i(st?)?)?|br(owse)?"
              + "|di(s(play)?)?|su(m(m(arize)?)?)?|ta(b(ulate|le|stat|1|2)?)?|mean|reg(ress)?|svyset|xtset|tsset|numlabel");

  private static final Pattern RESHAPING =
      Pattern.compile("g(en(erate)?)?|egen|ren(ame)?|clonevar|encode|decode");

  private final SetupProgram program;
  private boolean exited;

  StataSetup(SetupProgram program) {
    this.program = program;
  }

  @Override
  public void follow(Statement statement, boolean before) {
    if (before || exited) {
      return;
    }
    SetupTokens tokens = new SetupTokens(PREFIXES.matcher(statement.text()).replaceFirst(""));
    String command = Names.lower(tokens.take());
    switch (command) {
      case "la", "lab", "labe", "label" -> label(tokens);
      case "exit" -> exited = true;
      case "replace" -> replace(tokens);
      case "mvdecode" -> decodeMissing(tokens);
      // The PSID's programs end with it, though their variables are numbers already.
      case "destring" -> SetupTokens.require(program.variables().stream().noneMatch(v -> v.text));
      case "keep", "drop" -> {
        SetupTokens.require(!tokens.accept("if", "in"));
        program.passOver(statement);
      }
      default -> {
        if (RESHAPING.matcher(command).matches()) {
          program.passOver(statement);
        } else {
          SetupTokens.require(HARMLESS.matcher(command).matches());
        }
      }
    }
  }

  private void label(SetupTokens tokens) {
    String kind = Names.lower(tokens.take());
    if (kind.startsWith("var")) {
      program.labelVariables(tokens, false);
    } else if (kind.startsWith("de")) {
      program.defineLabels(tokens.take(), tokens.valueLabels(false));
    } else if (kind.startsWith("val")) {
      List<String> words = new ArrayList<>();
      while (tokens.hasMore() && !tokens.accept(",")) {
        words.add(tokens.take());
      }
      for (int i = 0; i + 1 < words.size(); i++) {
        program
            .find(words.get(i))
            .ifPresent(v -> program.useLabels(v, words.get(words.size() - 1)));
      }
    }
  }

  private void replace(SetupTokens tokens) {
    LayoutVariable variable = program.numeric(tokens.take());
    tokens.expect("=");
    if (tokens.acceptMissing()) {
      tokens.expect("if");
      variable.missingIf(tokens.condition(variable.name));
      SetupTokens.require(!tokens.hasMore());
    } else {
      program.scale(variable, tokens);
    }
  }

  /** The plain form, mvdecode age sex, mv(-9 -8). */
  private void decodeMissing(SetupTokens tokens) {
    List<LayoutVariable> variables = new ArrayList<>();
    while (!tokens.accept(",")) {
      if (tokens.accept("_all")) {
        program.variables().stream()
            .filter(v -> !v.text)
            .forEach(v -> variables.add(program.numeric(v.name)));
      } else {
        variables.add(program.numeric(tokens.take()));
      }
    }
    tokens.expect("mv");
    tokens.expect("(");
    List<Double> codes = tokens.numbers();
    SetupTokens.require(!tokens.hasMore());
    variables.forEach(variable -> variable.missingIf(codes::contains));
  }
}
