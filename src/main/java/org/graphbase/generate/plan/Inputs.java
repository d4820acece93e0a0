package org.graphbase.generate.plan;

import org.graphbase.generate.data.DataPlaces;
import org.jspecify.annotations.Nullable;

/**
 * What a call may read.
 *
 * @param graphs null if the call is a graph's id, which may name no file
 */
public record Inputs(DataPlaces data, @Nullable GraphOpener graphs) {}
