/**
 * Graphs in the save format of the Stanford GraphBase. Start with {@link org.graphbase.GraphBase}.
 */
package org.graphbase;
