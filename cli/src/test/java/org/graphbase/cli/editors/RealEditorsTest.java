package org.graphbase.cli.editors;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.cli.editors.Step.choose;
import static org.graphbase.cli.editors.Step.find;
import static org.graphbase.cli.editors.Step.gone;
import static org.graphbase.cli.editors.Step.read;
import static org.graphbase.cli.editors.Step.run;
import static org.graphbase.cli.editors.Step.save;
import static org.graphbase.cli.editors.Step.see;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.text.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the set-ups of docs/editors.md in the real editors, and judges the bytes that they save. */
@EnabledIfSystemProperty(named = "graphbase.realTools", matches = "true")
class RealEditorsTest {
  private static final String WRONG_CHECKSUM = "checksum is wrong";
  private static final String WRITE_CHECKSUM = "Write the right checksum";

  private Home home;
  private Path file;
  private String house;

  @BeforeEach
  void installTheCommand(@TempDir Path folder) throws IOException {
    home = Home.create(folder);
    file = folder.resolve("my house.gb");
    house = Files.readString(Path.of("../examples/house.gb"));
  }

  @ParameterizedTest
  @EnumSource
  void showsAProblemMendsItAndCounts(RealEditor editor) throws Exception {
    Files.writeString(file, stale(house));
    editor.work(
        home,
        file,
        see(WRONG_CHECKSUM),
        choose(WRITE_CHECKSUM),
        gone(WRONG_CHECKSUM),
        save(),
        choose("Count spanning trees"),
        read("11 spanning trees"));
    assertThat(file).hasBinaryContent(house.getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource
  void writesTheChecksumOfLatin1Bytes(RealEditor editor) throws Exception {
    Files.writeString(file, stale(house.replace("roof", "faîte élevé")), ISO_8859_1);
    editor.work(
        home,
        file,
        see(WRONG_CHECKSUM),
        choose(WRITE_CHECKSUM),
        gone(WRONG_CHECKSUM),
        choose("Add a vertex"),
        find("\"house\",6,"),
        save());
    assertThat(Files.readString(file, ISO_8859_1)).contains("faîte élevé");
    assertThat(codes()).containsExactly("character");
  }

  @ParameterizedTest
  @EnumSource
  void mendsCrlfAsItsMessageSays(RealEditor editor) throws Exception {
    Files.writeString(file, house.replace("\n", "\r\n"));
    Step[] steps =
        switch (editor) {
          case HELIX ->
              new Step[] {
                see("CRLF"),
                choose("End every line with LF"),
                gone("CRLF"),
                save(),
                choose("Count spanning trees"),
                read("11 spanning trees")
              };
          case EMACS -> mending("C-x RET f unix RET", "(set-buffer-file-coding-system 'unix)");
          default -> mending(":set fileformat=unix", "set fileformat=unix");
        };
    editor.work(home, file, steps);
    assertThat(file).hasBinaryContent(house.getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HELIX")
  void mendsUtf16AsItsMessageSays(RealEditor editor) throws Exception {
    Files.writeString(file, house, UTF_16);
    editor.work(
        home,
        file,
        editor == RealEditor.EMACS
            ? mending("C-x RET f utf-8-unix RET", "(set-buffer-file-coding-system 'utf-8-unix)")
            : mending(":set nobomb fileencoding=utf-8", "set nobomb fileencoding=utf-8"));
    assertThat(file).hasBinaryContent(house.getBytes(UTF_8));
  }

  @Test
  void helixIsToldToHaveUtf16MendedOnDisk() throws Exception {
    Files.writeString(file, house, UTF_16);
    RealEditor.HELIX.work(home, file, see("close it and run graphbase fix"));
    home.run("./graphbase", "fix", file.toString());
    assertThat(file).hasBinaryContent(house.getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*NEOVIM.*")
  void neovimStartsOneServerForAllFiles(RealEditor editor) throws Exception {
    Files.writeString(file, stale(house));
    Files.writeString(
        Files.createDirectory(home.folder().resolve("other")).resolve("b.gb"),
        house.replace("V4,A7", "V9,A7"));
    editor.work(
        home,
        file,
        see(WRONG_CHECKSUM),
        run("edit other/b.gb"),
        see("V9 does not exist"),
        run("lua assert(#(vim.lsp.get_clients or vim.lsp.get_active_clients)() == 1)"));
  }

  @Test
  void emacsIsNotKeptWaitingByACommandThatNeverEnds() throws Exception {
    Path program =
        Files.writeString(
            home.folder().resolve("loop.ambit"),
            "type cell\ntokens\n  cell a\nrule Again\n  success Again\n");
    String arguments = "[\"" + program.toUri() + "\" (:steps \"" + "9".repeat(18) + "\")]";
    RealEditor.EMACS.work(
        home,
        program,
        run(
            "(eglot-execute-command (eglot-current-server) \"graphbase.ambit.run\" "
                + arguments
                + ")"),
        read("Still working"));
  }

  /** Re-saving must not claim success, and the remedy that it names must end the warning. */
  private static Step[] mending(String advice, String command) {
    return new Step[] {
      see(advice), choose("Re-save graph"), read(advice), run(command), save(), gone(advice)
    };
  }

  private List<String> codes() throws IOException {
    return Document.of(Files.readAllBytes(file)).report().problems().stream()
        .map(Problem::code)
        .toList();
  }

  private static String stale(String text) {
    return text.replaceFirst("Checksum \\d+", "Checksum 7");
  }
}
