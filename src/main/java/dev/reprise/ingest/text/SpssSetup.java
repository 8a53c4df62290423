package dev.reprise.ingest.text;

import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.text.Statements.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The commands around an SPSS {@code DATA LIST}. */
final class SpssSetup implements SetupProgram.Dialect {
  /** They report, save or describe, and leave the data as it is. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)(exe\\w*|x?save|export|(print |write )?formats?|var\\w*\\s+(lev|wid|ali|rol|att)\\w*|file\\s+(label|handle)"
              + "|(sub)?title|(add\\s+)?documents?|dataset\\s+name|cache|cd|display|list|freq\\w*|desc\\w*|crosstabs|means"
              + "|weight|sort\\s+cases|finish|set)\\b");

  /** They bear on reading, even from before the list of variables. */
  private static final Pattern CHOOSING =
      Pattern.compile(
          "(?is)(set\\b.*\\b(blanks\\s*=?\\s*[-\\d]|decimal\\s*=?\\s*comma)|n\\s+of\\s+cases|file\\s+type|input\\s+program)");

  private static final Pattern RESHAPING = Pattern.compile("(?i)(rename|delete)\\s+var");
  private static final Pattern VARIABLE_LABELS = Pattern.compile("(?i)var\\w*\\s+lab\\w*");
  private static final Pattern VALUE_LABELS = Pattern.compile("(?i)(add\\s+)?val\\w*\\s+lab\\w*");

  private final SetupProgram program;
  private final Set<LayoutVariable> declared = new HashSet<>();

  SpssSetup(SetupProgram program) {
    this.program = program;
  }

  @Override
  public void follow(Statement statement, boolean before) {
    SetupTokens.require(!statement.startsWith(CHOOSING));
    if (before || statement.startsWith(HARMLESS)) {
      return;
    }
    SetupTokens tokens = new SetupTokens(statement.text());
    if (statement.startsWith(VARIABLE_LABELS)) {
      program.labelVariables(
          new SetupTokens(VARIABLE_LABELS.matcher(statement.text()).replaceFirst("")), false);
    } else if (statement.startsWith(VALUE_LABELS)) {
      labelValues(new SetupTokens(VALUE_LABELS.matcher(statement.text()).replaceFirst("")));
    } else if (statement.startsWith(RESHAPING)) {
      program.passOver(statement);
    } else if (tokens.accept("compute")) {
      LayoutVariable variable = program.numeric(tokens.take());
      tokens.expect("=");
      program.scale(variable, tokens);
    } else if (tokens.accept("recode")) {
      declareMissing(tokens, true);
    } else {
      tokens.expect("missing", "miss", "mis");
      tokens.expect("values", "value", "val");
      declareMissing(tokens, false);
    }
  }

  private void labelValues(SetupTokens tokens) {
    while (tokens.hasMore()) {
      tokens.accept("/");
      List<LayoutVariable> variables = names(tokens);
      Map<Code, String> labels = tokens.valueLabels(false);
      variables.forEach(variable -> variable.codeLabels.putAll(labels));
    }
  }

  /** MISSING VALUES AGE (98, 99), or RECODE AGE (98, 99 = SYSMIS). */
  private void declareMissing(SetupTokens tokens, boolean recode) {
    while (tokens.hasMore()) {
      List<LayoutVariable> variables = names(tokens);
      // A second declaration would withdraw the first.
      SetupTokens.require(
          !variables.isEmpty() && (recode || variables.stream().allMatch(declared::add)));
      tokens.expect("(");
      do {
        while (!tokens.accept(recode ? "=" : ")")) {
          declare(variables, tokens);
          tokens.accept(",");
        }
        SetupTokens.require(!recode || (tokens.accept("sysmis") && tokens.accept(")")));
      } while (recode && tokens.accept("("));
      tokens.accept("/");
    }
  }

  private void declare(List<LayoutVariable> variables, SetupTokens tokens) {
    if (tokens.atString()) {
      String text = tokens.string(false);
      SetupTokens.require(text.isEmpty() || variables.stream().allMatch(variable -> variable.text));
      variables.stream()
          .filter(variable -> !text.isEmpty())
          .forEach(variable -> variable.missingTexts.add(text));
      return;
    }
    double from = tokens.accept("lo", "lowest") ? Double.NEGATIVE_INFINITY : tokens.number();
    double to =
        !tokens.accept("thru")
            ? from
            : tokens.accept("hi", "highest") ? Double.POSITIVE_INFINITY : tokens.number();
    variables.forEach(
        v -> program.numeric(v.name).missingIf(value -> value >= from && value <= to));
  }

  /** Names, ALL, or A TO B in the order of the list. */
  private List<LayoutVariable> names(SetupTokens tokens) {
    List<LayoutVariable> all = program.variables();
    if (tokens.accept("all")) {
      return all;
    }
    List<LayoutVariable> found = new ArrayList<>();
    while (program.find(tokens.peek(0)).isPresent()) {
      LayoutVariable first = program.find(tokens.take()).orElseThrow();
      if (tokens.accept("to")) {
        int last = program.find(tokens.take()).map(all::indexOf).orElse(-1);
        SetupTokens.require(last >= all.indexOf(first));
        found.addAll(all.subList(all.indexOf(first), last + 1));
      } else {
        found.add(first);
      }
      tokens.accept(",");
    }
    return found;
  }
}
