package org.graphbase.server.client;

import org.graphbase.ide.SavingAdvice;

/** What a user does in each editor to change how it saves a file. */
public final class SavingInEditors {
  private static final String BY_COMMAND = "close it and run graphbase fix on it";

  private SavingInEditors() {}

  /**
   * The advice for one editor. Helix has no command that drops a byte-order mark, so it is sent to
   * the command line.
   */
  public static SavingAdvice advice(ClientKind editor) {
    return switch (editor) {
      case NEOVIM ->
          new SavingAdvice(
              "run :set fileformat=unix and save it",
              "run :set nobomb fileencoding=utf-8 and save it",
              "run :set fileencoding=utf-8 and save it",
              "run :edit ++enc=latin1");
      case EMACS ->
          new SavingAdvice(
              "type C-x RET f unix RET and save it",
              "type C-x RET f utf-8-unix RET and save it",
              "type C-x RET f utf-8 RET and save it",
              "type C-x RET r latin-1 RET");
      case HELIX ->
          new SavingAdvice(
              "run :line-ending lf and save it",
              BY_COMMAND,
              "run :encoding utf-8 and save it",
              "run :encoding latin1 and then :reload");
      case INTELLIJ ->
          new SavingAdvice(
              "choose File | File Properties | Line Separators | LF",
              "convert it to UTF-8 and choose Remove BOM, both under File | File Properties",
              "convert it to UTF-8 under File | File Properties | File Encoding",
              "reload it as ISO-8859-1 under File | File Properties | File Encoding");
      case OTHER ->
          new SavingAdvice(
              "have the editor save it with LF line ends, or " + BY_COMMAND,
              "have the editor save it as UTF-8 without a byte-order mark, or " + BY_COMMAND,
              "have the editor save it as UTF-8",
              "reopen it in its own encoding, or as Latin-1");
    };
  }
}
