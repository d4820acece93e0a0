package org.graphbase.exchange.table;

/** The kinds of table, each with the separator that its extension promises. */
public enum Dialect {
  CSV(','),
  TSV('\t'),
  PLAIN(RowReader.BLANKS);

  public final char separator;

  Dialect(char separator) {
    this.separator = separator;
  }
}
