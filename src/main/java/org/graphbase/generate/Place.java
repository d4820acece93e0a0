package org.graphbase.generate;

/** A range of an expression's characters, from start up to but not including end. */
record Place(int start, int end) {}
