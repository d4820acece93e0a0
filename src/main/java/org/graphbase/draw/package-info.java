/** Figures of graphs, in SVG and TikZ. Start with {@link org.graphbase.draw.Figure}. */
package org.graphbase.draw;
