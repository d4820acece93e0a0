/*
 * The parts of a .gb file, as an editor parses them: each alone, so that a mistake stays within its
 * record and an edit needs only its own records parsed again. Which fields a record must have
 * depends on the header's util_types, and is checked after parsing.
 *
 * SaveFileParser.g4 adds the rule for a whole file. It stands apart because a parser loads all its
 * rules when it starts, and the editor and the command have no use for that one.
 */
parser grammar SaveParser;

options { tokenVocab = SaveLexer; }

import StarLines;

// This begins in the lexer's mode LONE_RECORD.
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
