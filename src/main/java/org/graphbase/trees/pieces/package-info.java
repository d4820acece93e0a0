/**
 * What counting trees and choosing them share: {@code Network} is the graph as a question sees it,
 * and {@code Pieces} splits it into parts whose choices are independent.
 */
@Internal
package org.graphbase.trees.pieces;

import org.graphbase.support.Internal;
