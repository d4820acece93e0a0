package org.graphbase.server.client;

/** What a user does in each editor to change how it saves a file, since no edit can. */
public final class Mending {
  private static final String BY_COMMAND = "close it and run graphbase fix on it";

  private Mending() {}

  public static String lineEnds(ClientKind editor) {
    return switch (editor) {
      case NEOVIM -> "run :set fileformat=unix and save it";
      case EMACS -> "type C-x RET f unix RET and save it";
      case HELIX -> "run :line-ending lf and save it";
      case INTELLIJ -> "choose File | File Properties | Line Separators | LF";
      case OTHER -> "have the editor save it with LF line ends, or " + BY_COMMAND;
    };
  }

  /** To drop a byte-order mark, and with it UTF-16. Helix has no command for the mark. */
  public static String mark(ClientKind editor) {
    return switch (editor) {
      case NEOVIM -> "run :set nobomb fileencoding=utf-8 and save it";
      case EMACS -> "type C-x RET f utf-8-unix RET and save it";
      case HELIX -> BY_COMMAND;
      case INTELLIJ ->
          "convert it to UTF-8 and choose Remove BOM, both under File | File Properties";
      case OTHER -> "have the editor save it as UTF-8 without a byte-order mark, or " + BY_COMMAND;
    };
  }

  /** To go from a code page to UTF-8. */
  public static String toUtf8(ClientKind editor) {
    return switch (editor) {
      case NEOVIM -> "run :set fileencoding=utf-8 and save it";
      case EMACS -> "type C-x RET f utf-8 RET and save it";
      case HELIX -> "run :encoding utf-8 and save it";
      case INTELLIJ -> "convert it to UTF-8 under File | File Properties | File Encoding";
      case OTHER -> "have the editor save it as UTF-8";
    };
  }

  /** To read the file again in a code page. The example keeps every byte. */
  public static String reopening(ClientKind editor) {
    return switch (editor) {
      case NEOVIM -> "run :edit ++enc=latin1";
      case EMACS -> "type C-x RET r latin-1 RET";
      case HELIX -> "run :encoding latin1 and then :reload";
      case INTELLIJ -> "reload it as ISO-8859-1 under File | File Properties | File Encoding";
      case OTHER -> "reopen it in its own encoding, or as Latin-1";
    };
  }
}
