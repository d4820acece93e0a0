/*
 * The tokens of a whole .gb file. Give it bytes, one character each, or decoded text, which a file
 * in UTF-16 needs. Every character is in some token, so only the parser reports errors.
 */
lexer grammar SaveFileLexer;

// For the tokens of the lines that begin with a star, as a file does, and the spelling of values.
import SaveLexer;

BYTE_ORDER_MARK : '\uFEFF' | '\u00EF\u00BB\u00BF' ;
NEWLINE : LINE_END -> mode(LINE_START) ;

mode TYPE_LETTERS;

LETTERS_CUT : LINE_END -> type(NEWLINE), mode(LINE_START) ;

// The start of a later line that does not continue a record.
mode LINE_START;

VERTICES : '* Vertices' -> mode(DEFAULT_MODE) ;
ARCS : '* Arcs' -> mode(DEFAULT_MODE) ;
FIRST_STAR : STAR -> type(STAR), mode(DEFAULT_MODE) ;
NAME : STRING -> mode(FIELDS) ;
TIP : (VERTEX | ZERO | ONE) -> mode(FIELDS) ;
STRAY : . ;

// The rest of a record. A comma at the end of a line carries it on to the very next one.
mode FIELDS;

FIELD_COMMA : ',' LINE_END? -> type(COMMA) ;
FIELD_STRING : STRING -> type(STRING) ;
FIELD_VERTEX : VERTEX -> type(VERTEX) ;
FIELD_ARC : ARC -> type(ARC) ;
ZERO : '0' ;
ONE : '1' ;
FIELD_INTEGER : INTEGER -> type(INTEGER) ;
FIELDS_END : LINE_END -> type(NEWLINE), mode(LINE_START) ;
FIELD_STRAY : (',' LINE_END LINE_END | .) -> type(STRAY) ;
