package org.graphbase.generate.expression;

/** A range of an expression's characters, from start up to but not including end. */
public record SourceRange(int start, int end) {}
