package org.graphbase.cli.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The editors that are tested, each with its set-up from docs/editors.md. */
enum RealEditor {
  SYSTEM_NEOVIM,
  NEOVIM_0_10,
  CURRENT_NEOVIM,
  HELIX,
  EMACS;

  /** Opens a file, takes the steps and leaves. */
  void work(Home home, Path file, Step... steps) throws Exception {
    Files.write(
        home.folder().resolve("steps.txt"),
        Stream.of(steps).map(step -> step.action() + " " + step.argument()).toList());
    switch (this) {
      case SYSTEM_NEOVIM -> neovim(home, "nvim", 1, file);
      case NEOVIM_0_10 -> neovim(home, unpacked("nvim-0.10"), 1, file);
      case CURRENT_NEOVIM -> neovim(home, unpacked("nvim-current"), 0, file);
      case HELIX -> new HelixSession(home).work(unpacked("hx"), file, List.of(steps));
      case EMACS ->
          home.run(
              "emacs",
              "--batch",
              "-f",
              "package-initialize",
              "-l",
              home.configure("init.el", "elisp", 0),
              file.toString(),
              "-l",
              driver("drive-emacs.el"));
    }
  }

  private static void neovim(Home home, String program, int setUp, Path file) throws Exception {
    String init = home.configure("init.lua", "lua", setUp);
    home.run(
        program, "--headless", "-n", "-u", init, file.toString(), "-S", driver("drive-neovim.lua"));
  }

  /** The script does nothing but name the folder once the editors are there. */
  private static String unpacked(String program) throws Exception {
    Process script = new ProcessBuilder("../.ci/editors").redirectErrorStream(true).start();
    List<String> printed =
        new String(script.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(script.waitFor()).as("%s", printed).isZero();
    return Path.of(printed.get(printed.size() - 1), program).toString();
  }

  private static String driver(String name) throws Exception {
    return Path.of(RealEditor.class.getResource(name).toURI()).toString();
  }
}
