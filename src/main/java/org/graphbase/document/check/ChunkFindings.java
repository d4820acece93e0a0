package org.graphbase.document.check;

import org.graphbase.document.index.Summary;

/**
 * The problems of a chunk, with lines counted from its first.
 *
 * @param summary the split into records that they hold for
 * @param rules the rules that they hold for
 * @param worded whether the tally kept the problems, or only counted them
 */
record ChunkFindings(Summary summary, Rules rules, Tally tally, boolean worded) {}
