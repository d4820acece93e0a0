/** The parsers that ANTLR generates. They serve the core, and may change in any release. */
module org.graphbase.grammar {
  requires org.antlr.antlr4.runtime;

  exports org.graphbase.grammar;
}
