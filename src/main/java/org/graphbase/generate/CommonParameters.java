package org.graphbase.generate;

import static org.graphbase.generate.plan.Parameter.Kind.FLAG;
import static org.graphbase.generate.plan.Parameter.Kind.GRAPH;
import static org.graphbase.generate.plan.Parameter.optional;
import static org.graphbase.generate.plan.Parameter.required;

import org.graphbase.generate.plan.Parameter;

/** The parameters that several parts of the catalog share. */
final class CommonParameters {
  static final Parameter DIRECTED = optional("directed", FLAG, "0", "1 for arcs instead of edges");
  static final Parameter SELF = optional("self", FLAG, "0", "1 allows self-loops");

  private CommonParameters() {}

  static Parameter graph(String sample) {
    return required("g", GRAPH, sample, "a call that gives the graph");
  }
}
