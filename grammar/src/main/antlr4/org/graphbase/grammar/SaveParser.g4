/*
 * The save format of the Stanford GraphBase. A file is
 *
 *     header
 *     record            the graph: id, n, m and utility fields
 *     * Vertices
 *     record...         name, arcs and utility fields
 *     * Arcs
 *     record...         tip, next, len and utility fields
 *     checksum
 *
 * and each of those parts is parsed alone, so that a mistake stays within its record and an edit
 * needs only its own records parsed again. Which fields a record must have depends on the header's
 * util_types, and is checked after parsing.
 */
parser grammar SaveParser;

options { tokenVocab = SaveLexer; }

// These two begin in the lexer's mode STAR_LINE.

header
  : STAR SPACE? GRAPHBASE SPACE? GRAPH SPACE? UTIL_TYPES LETTERS? LETTERS_END
    SPACE? vertices=NUMBER VERTEX_UNIT SPACE? arcs=NUMBER
  ;

checksum : STAR SPACE? CHECKSUM SPACE? NUMBER ;

record : field (COMMA field)* EOF ;

// A correct field is one value, or nothing for a zero. Blanks and excess are parsed to be reported.
field : BLANKS? (value excess*)? ;

excess : BLANKS | value ;

value
  : STRING        # string
  | VERTEX        # vertex
  | ARC           # arc
  | INTEGER       # integer
  | OPEN_STRING   # unclosedString
  | FOREIGN_NULL  # foreignNull
  | WORD          # unknownWord
  ;
