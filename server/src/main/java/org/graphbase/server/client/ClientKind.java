package org.graphbase.server.client;

import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientInfo;
import org.jspecify.annotations.Nullable;

/** The editors with habits that matter to the server and that LSP has no capability for. */
public enum ClientKind {
  NEOVIM,
  EMACS,
  HELIX,
  /** Any IDE with the plugin LSP4IJ. */
  INTELLIJ,
  OTHER;

  /** LSP4IJ gives the IDE's own name, and a version that ends as in "(build IU-251.1)". */
  private static final Pattern INTELLIJ_MARK =
      Pattern.compile(
          "\\(build [a-z]+-\\d|intellij|lsp4ij|jetbrains|android studio"
              + "|^(pycharm|clion|webstorm|phpstorm|rubymine|goland|rider|rustrover|data(grip|spell))");

  public static ClientKind of(@Nullable ClientInfo info, Support support) {
    if (info == null) {
      return support.deniesLinksAndRelatedInformation() ? EMACS : OTHER;
    }
    String name = (info.getName() + " " + info.getVersion()).toLowerCase(Locale.ROOT);
    if (name.startsWith("neovim")) {
      return NEOVIM;
    } else if (name.startsWith("eglot") || name.startsWith("emacs")) {
      return EMACS;
    } else if (name.startsWith("helix")) {
      return HELIX;
    }
    return INTELLIJ_MARK.matcher(name).find() ? INTELLIJ : OTHER;
  }

  /** Whether the editor itself shows the error that a command answers with. */
  public boolean showsFailedCommands() {
    return this == NEOVIM || this == EMACS || this == INTELLIJ;
  }

  /** Whether the editor takes no keys while it waits for a command's answer. */
  public boolean blocksOnCommands() {
    return this == EMACS;
  }

  /**
   * Whether the editor asks for the colours and hints of a whole file, and never of the part in
   * view.
   */
  public boolean asksForWholeFiles() {
    return this == INTELLIJ;
  }

  /** Whether the editor sends a file's CRLF, but turns the LF of every edit into CRLF too. */
  public boolean fixesLineEnds() {
    return this == NEOVIM;
  }

  /**
   * Whether the ranges in the editor's changes cannot be trusted. When Helix removes only the CR of
   * a CRLF, as on reloading a mended file, it reports that the whole line end has gone.
   */
  public boolean needsFullSync() {
    return this == HELIX;
  }

  /** A message escaped so that this editor shows it literally, with no link or image. */
  public String literal(String message) {
    return switch (this) {
      case NEOVIM, EMACS, HELIX -> message;
      case INTELLIJ -> Markdown.escaped(message);
      case OTHER -> Markdown.defused(message);
    };
  }
}
