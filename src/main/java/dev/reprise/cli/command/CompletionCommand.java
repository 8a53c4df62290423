package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print the script for tab completion in bash and zsh.",
    footer = {"%nExample:", "  source <(reprise completion)"})
final class CompletionCommand implements Action {
  @Override
  public int perform(Project project) {
    project.console().out().print(AutoComplete.bash("reprise", Reprise.commandLine()));
    return Reprise.DONE;
  }
}
