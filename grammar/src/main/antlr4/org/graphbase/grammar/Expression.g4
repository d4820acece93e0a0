/*
 * A call of a graph generator, such as
 *
 *     product(board(3,3,0,0,1,0,0), cycle(n=5), type=strong)
 *
 * Which generators exist, and what their arguments may be, is checked after parsing. A call that is
 * copied from a C program or a typeset page is read too: 0L, a final semicolon, a true minus sign.
 */
grammar Expression;

expression : NAME arguments? SEMICOLON? EOF ;

arguments : OPEN (argument (COMMA argument)*)? CLOSE ;

argument : (label=NAME EQUALS)? value ;

value
  : NUMBER                                          # number
  | STRING                                          # string
  | NAME arguments?                                 # nameOrCall
  | OPEN_BRACE NUMBER (COMMA NUMBER)* CLOSE_BRACE   # distribution
  ;

NUMBER : [+\-\u2212]? ([0-9]+ | '0' [xX] [0-9a-fA-F]+) [lL]? ;

// Knuth prints the null pointer as a capital lambda.
NAME : [a-zA-Z_] [a-zA-Z_0-9]* | '\u039B' ;

// A saved id has question marks for its quotes. There are no escapes, so a Windows path stands as it is.
STRING
  : '"' ~["\r\n]* '"'
  | '?' ~[?\r\n]* '?'
  | '\'' ~['\r\n]* '\''
  | '\u201C' ~[\u201D\r\n]* '\u201D'
  ;

OPEN : '(' ;
CLOSE : ')' ;
OPEN_BRACE : '{' ;
CLOSE_BRACE : '}' ;
COMMA : ',' ;
EQUALS : '=' ;
SEMICOLON : ';' ;
SPACE : [\p{White_Space}\uFEFF]+ -> skip ;

// No rule takes these two, so the parser reports them: 1.5 or 1e6 as a whole, the rest one by one.
NOT_AN_INTEGER : [+\-\u2212]? [0-9] [a-zA-Z_0-9.]* ;
UNKNOWN : . ;
