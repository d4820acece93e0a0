/** The graph of the Stanford GraphBase: numbered vertex and arc records with typed fields. */
package org.graphbase.graph;
