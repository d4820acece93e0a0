/*
 * A whole file in the save format of the Stanford GraphBase. There are no actions or predicates, so
 * ANTLR can generate a parser in any of its languages. Start at the rule `file`.
 *
 * A file that parses is correct if it also meets these conditions, which a grammar cannot state:
 *
 *   - The header's letters are 14 of ZIVSA, and no comment is such a header too.
 *   - Each record has the utility fields that the letters call for, of those types.
 *   - The header counts the records, and each reference is below its count.
 *   - Integers fit in 64 bits. A string has at most 4,095 bytes, and no NUL.
 *   - Lines above the checksum line have at most 79 bytes, and the id takes at most two.
 *   - The checksum is right, or negative.
 */
parser grammar SaveFileParser;

options { tokenVocab = SaveFileLexer; }

// For the rules `header` and `checksum`.
import StarLines;

file
  : BYTE_ORDER_MARK? comment*
    header remark NEWLINE
    graphRecord
    VERTICES NEWLINE vertexRecord*
    ARCS NEWLINE arcRecord*
    checksum trailer EOF
  ;

comment : (STAR | VERTICES | ARCS) remark NEWLINE ;

// The C library does not look at the "A)" that ends a header, so that is part of its remark.
remark : ~NEWLINE* ;

graphRecord : name=NAME COMMA n=number COMMA m=number (COMMA utility)* NEWLINE ;

vertexRecord : name=NAME COMMA arcs=arcPointer (COMMA utility)* NEWLINE ;

arcRecord : tip=TIP COMMA next=arcPointer COMMA length=number (COMMA utility)* NEWLINE ;

arcPointer : ARC | ZERO ;

// Nothing stands for zero. ZERO may also be a null pointer, and ONE a vertex pointer.
number : (INTEGER | ZERO | ONE)? ;

utility : STRING | VERTEX | ARC | number ;

trailer : .*? ;
