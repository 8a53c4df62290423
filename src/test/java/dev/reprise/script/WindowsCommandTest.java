package dev.reprise.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Checks the text that cmd.exe would get. No test here runs it. */
class WindowsCommandTest {
  private final Map<String, String> environment = new HashMap<>();

  private List<String> words(String script) {
    return WindowsCommand.words(script, Map.of("title", "R&D", "none", ""), environment);
  }

  private String line(String script) {
    String quoted = words(script).get(6);
    assertThat(quoted).startsWith("\"").endsWith("\"");
    return quoted.substring(1, quoted.length() - 1);
  }

  @Test
  void blankLinesAndCommentsAreDropped() {
    assertThat(line("rem first\r\none\r\n\r\n  REM\n:: note\n@rem x\nremove two\n"))
        .isEqualTo("one&& remove two");
    assertThat(line("rem only")).isEqualTo("rem");
  }

  @Test
  void aConditionEndsWithItsLineAndACaretContinuesOne() {
    assertThat(line("if exist old del old\nfit ^\n--fast"))
        .isEqualTo("(if exist old del old)&& fit --fast");
  }

  @Test
  void aValueIsPutInOnlyAfterTheLineIsParsed() {
    assertThat(words("fit \"%TITLE%\" %title:~0,1% [%none%] 5% %title% %PATH%"))
        .endsWith("/v:on", "/s", "/c", "\"fit \"!TITLE!\" !title:~0,1! [] 5% !title! %PATH%\"");
    assertThat(environment).containsEntry("title", "R&D");
  }

  @Test
  void theLinesOwnMarksSurviveDelayedExpansion() {
    assertThat(line("r \"x^2 != %title%\" ^& ^^"))
        .isEqualTo("r \"x!REPRISE_CARET!2 !REPRISE_BANG!= !title!\" ^& !REPRISE_CARET!");
    assertThat(environment).containsEntry("REPRISE_BANG", "!").containsEntry("REPRISE_CARET", "^");
  }

  @Test
  void aLineWithoutParametersIsLeftAsItIs() {
    assertThat(words("\"C:\\Program Files\\R\\Rscript\" -e \"x^2 != 4\""))
        .endsWith("/v:off", "/s", "/c", "\"\"C:\\Program Files\\R\\Rscript\" -e \"x^2 != 4\"\"");
    assertThat(line("dir out\\")).isEqualTo("dir out\\ ");
  }
}
