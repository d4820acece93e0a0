/*
 * The tokens of the parts of a .gb file. The input is bytes, one character each, because the
 * format's limits and its checksum count bytes.
 */
lexer grammar SaveLexer;

// The header and the checksum line. The C library reads them with sscanf, which lets any white
// space, or none, stand for a blank, and takes white space and a sign before a number.

STAR : '*' ;
SPACE : [ \t\u000B\f]+ ;
GRAPHBASE : 'GraphBase' ;
GRAPH : 'graph' ;
UTIL_TYPES : '(util_types' [ \t\u000B\f]* -> mode(TYPE_LETTERS) ;
CHECKSUM : 'Checksum' ;
NUMBER : [+-]? DIGIT+ ;
VERTEX_UNIT : 'V,' ;
OTHER : . ;

mode TYPE_LETTERS;

LETTERS : ~[,\r\n]+ ;
LETTERS_END : ',' -> mode(DEFAULT_MODE) ;

// One record, right or wrong, without the blanks at its end. A comma at the end of a line carries
// it on to the next one.
mode LONE_RECORD;

COMMA : ',' (LINE_END LINE_END?)? ;
BLANKS : [ \t]+ ;

STRING : '"' STRING_PART* '"' ;
VERTEX : 'V' DIGIT* ;
ARC : 'A' DIGIT* ;
INTEGER : '-' DIGIT* | DIGIT+ ;

// No correct file holds these three. They let the parser say what a wrong one holds.
OPEN_STRING : '"' STRING_PART* ;
FOREIGN_NULL : [VA]? ('None' | 'null' | 'NULL' | 'nil') ;
WORD : ~[", \t]+ ;

fragment DIGIT : [0-9] ;
fragment LINE_END : ' '* ('\r\n' | '\r' | '\n') ;
fragment STRING_PART : ~["\r\n] | '\\' LINE_END ;
