package org.graphbase.exchange.edgelist;

/** The kinds of edge list, each with the separator that its extension promises. */
public enum Dialect {
  CSV(','),
  TSV('\t'),
  PLAIN(RowReader.BLANKS);

  final char separator;

  Dialect(char separator) {
    this.separator = separator;
  }
}
