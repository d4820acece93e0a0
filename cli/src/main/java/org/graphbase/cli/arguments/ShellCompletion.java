package org.graphbase.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Makes a completion script for Bash, which Zsh can run too. */
public final class ShellCompletion {
  private static final String SCRIPT =
      """
      # Completion for @PROGRAM@. Source this file in Bash or Zsh.

      _complete_@PROGRAM@() {
        local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
        local command='' options='' choices=''
        [[ $COMP_CWORD -gt 1 ]] && command=${COMP_WORDS[1]}
        # Bash splits --name=value into three words.
        if [[ $word == = ]]; then
          word=
        elif [[ $previous == = ]]; then
          previous=${COMP_WORDS[COMP_CWORD-2]}
        fi
        case $command in
      @CASES@  esac
        [[ $word == -* ]] && choices=$options
        # With no reply, the shell completes a file's name.
        COMPREPLY=()
        [[ -z $choices ]] || COMPREPLY=($(compgen -W "$choices" -- "$word"))
      }

      if [[ -n ${ZSH_VERSION-} ]]; then
        (( ${+functions[compdef]} )) || { autoload -U +X compinit && compinit; }
        autoload -U +X bashcompinit && bashcompinit
      fi
      complete -o default -F _complete_@PROGRAM@ @PROGRAM@
      """;

  private ShellCompletion() {}

  public static String script(CommandSyntax program, List<CommandSyntax> commands) {
    StringBuilder cases = new StringBuilder();
    StringJoiner names = new StringJoiner(" ");
    for (CommandSyntax command : commands) {
      names.add(command.name);
      cases.append("    " + command.name + ")\n" + options(command) + "      ;;\n");
    }
    cases.append("    '')\n" + options(program) + "      choices='" + names + "'\n      ;;\n");
    return SCRIPT.replace("@PROGRAM@", program.name).replace("@CASES@", cases);
  }

  private static String options(CommandSyntax syntax) {
    List<String> spellings = new ArrayList<>();
    StringBuilder choices = new StringBuilder();
    for (Option option : syntax.options) {
      spellings.addAll(option.spellings());
      if (option instanceof ValueOption valued && !valued.choices.isEmpty()) {
        choices.append("      [[ $previous == " + option.name + " ]] && ");
        choices.append("choices='" + String.join(" ", valued.choices) + "'\n");
      }
    }
    return "      options='" + String.join(" ", spellings) + "'\n" + choices;
  }
}
