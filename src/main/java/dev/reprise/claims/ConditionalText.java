package dev.reprise.claims;

import dev.reprise.text.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses among the branches of {{if A}} ... {{else if B}} ... {{else}} ... {{end}}. */
public final class ConditionalText {
  private static final Pattern TAG =
      Pattern.compile(
          "(?<ticks>`+)[^`]*+\\k<ticks>|\\\\.|\\{\\{\\s*(?:(?<else>else\\s+)?if\\s+(?<condition>.*?)|(?<word>else|end))\\s*}}",
          Pattern.DOTALL);

  /**
   * A run of text between two tags, or the place of a choice that is undecided.
   *
   * @param truth true if it is shown, false if it is not, or else why the choice is undecided
   */
  public record Span(String text, Place place, Truth truth) {}

  /** An open {{if}}. It is {@code settled} once a branch has been taken or left undecided. */
  private record Choice(Place place, boolean shown, boolean settled, boolean hadElse) {}

  private final Conditions conditions;
  private final List<Span> spans = new ArrayList<>();
  private final Deque<Choice> open = new ArrayDeque<>();

  private ConditionalText(Conditions conditions) {
    this.conditions = conditions;
  }

  /** Every branch is returned and every condition decided, so that no mistake stays hidden. */
  public static List<Span> cut(String text, Place start, Conditions conditions) {
    ConditionalText cutter = new ConditionalText(conditions);
    Place place = start;
    int done = 0;
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      // Outside a choice, "else" and "end" may be the names of results.
      if (tag.group("condition") != null || (tag.group("word") != null && !cutter.open.isEmpty())) {
        String before = text.substring(done, tag.start());
        cutter.spans.add(new Span(before, place, Truth.of(cutter.isShown())));
        place = after(before, place);
        cutter.follow(tag, place);
        place = after(tag.group(), place);
        done = tag.end();
      }
    }
    if (!cutter.open.isEmpty()) {
      throw cutter.open.element().place().error("this {{if}} never ends. Close it with {{end}}.");
    }
    cutter.spans.add(new Span(text.substring(done), place, Truth.TRUE));
    return cutter.spans;
  }

  private void follow(Matcher tag, Place place) {
    String condition = tag.group("condition");
    if (condition != null && tag.group("else") == null) {
      branch(
          new Choice(place, false, false, false),
          conditions.decide(condition, place).truth(),
          false);
      return;
    }
    Choice choice = open.poll();
    if ("end".equals(tag.group("word"))) {
      return;
    }
    if (choice == null || choice.hadElse()) {
      throw place.error("this {{else}} belongs to no {{if}}, or follows its last {{else}}.");
    }
    branch(
        choice,
        condition == null ? Truth.TRUE : conditions.decide(condition, place).truth(),
        condition == null);
  }

  private void branch(Choice choice, Truth truth, boolean isElse) {
    if (!choice.settled() && !truth.isDecided() && isShown()) {
      spans.add(new Span("", choice.place(), truth));
    }
    open.push(
        new Choice(
            choice.place(),
            !choice.settled() && truth == Truth.TRUE,
            choice.settled() || truth != Truth.FALSE,
            isElse));
  }

  private boolean isShown() {
    return open.stream().allMatch(Choice::shown);
  }

  private static Place after(String text, Place place) {
    int lines = (int) text.chars().filter(c -> c == '\n').count();
    return lines == 0 ? place : new Place(place.file(), place.content(), place.line() + lines, 1);
  }
}
