/**
 * Graphs in the save format of the Stanford GraphBase. Start with {@link org.graphbase.GraphBase}.
 */
module org.graphbase {
  requires com.google.gson;
  requires java.xml;
  requires org.antlr.antlr4.runtime;
  requires org.graphbase.grammar;
  requires static org.jgrapht.core;
  requires static org.jspecify;

  exports org.graphbase;
  exports org.graphbase.ambit;
  exports org.graphbase.draw;
  exports org.graphbase.exchange;
  exports org.graphbase.generate;
  exports org.graphbase.graph;
  exports org.graphbase.jgrapht;
  exports org.graphbase.support;
  exports org.graphbase.trees;
}
