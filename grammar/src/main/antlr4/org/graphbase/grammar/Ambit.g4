/*
 * AMBIT/G, version 2. A program is a sequence of blocks, each a heading that starts in the first
 * column and indented lines below it:
 *
 *     rule D3
 *       S -link-> ?here -down-> ?next
 *       ?next is not BOT
 *       S ..link..> ?next
 *       success D2
 *
 * Version 2 adds the heading `use graph`, and nothing else.
 *
 * Each line is parsed alone, by the start rule for its place, so a mistake never spreads.
 *
 * Stored programs must stay valid, so no word is reserved: every keyword is also listed in `name`.
 */
grammar Ambit;

heading
  : AMBIT version=WORD EOF                          # versionHeading
  | USE GRAPH EOF                                   # useHeading
  | TYPE title=name (SHAPE shape=name)? EOF         # typeHeading
  | TOKENS EOF                                      # tokensHeading
  | RULE title=name EOF                             # ruleHeading
  ;

typeLine : link=name (AT origin=name)? SOLID_HEAD targets+=name (BAR targets+=name)* EOF ;

tokensLine
  : type=name nodes+=name (COMMA nodes+=name)* EOF  # nodeList
  | path EOF                                        # constantPath
  ;

ruleLine
  : path EOF                                        # rulePath
  | dummy=node IS NOT others+=node (COMMA others+=node)* EOF  # exclusion
  | outcome=(SUCCESS | FAILURE) target=name EOF     # exit
  ;

path : node (arrow node)+ ;

arrow : SOLID_TAIL name SOLID_HEAD | BROKEN_TAIL name BROKEN_HEAD ;

node : (type=name COLON)? (title=name | DUMMY) ;

name
  : WORD | QUOTED
  | AMBIT | USE | GRAPH | TYPE | SHAPE | AT | TOKENS | RULE | IS | NOT | SUCCESS | FAILURE
  ;

AMBIT : 'ambit' ;
USE : 'use' ;
GRAPH : 'graph' ;
TYPE : 'type' ;
SHAPE : 'shape' ;
AT : 'at' ;
TOKENS : 'tokens' ;
RULE : 'rule' ;
IS : 'is' ;
NOT : 'not' ;
SUCCESS : 'success' ;
FAILURE : 'failure' ;

WORD : LETTER+ ;
DUMMY : '?' LETTER+ ;

// What a string of a .gb file can hold.
QUOTED : '"' ~["\u0000]* '"' ;

SOLID_TAIL : '-' ;
SOLID_HEAD : '->' ;
BROKEN_TAIL : '..' ;
BROKEN_HEAD : '..>' ;
COLON : ':' ;
COMMA : ',' ;
BAR : '|' ;

COMMENT : '#' ~[\n]* -> skip ;
SPACE : [\p{White_Space}\uFEFF]+ -> skip ;

// No rule takes this, so the parser reports it.
UNKNOWN : . ;

// Outside ASCII, a name may hold only the classes L, M and N of Unicode. The reader sees to that,
// since ANTLR takes longer to load those classes than most programs take to run.
fragment LETTER : [a-zA-Z0-9_] | ~[\u0000-\u007F\p{White_Space}\uFEFF] ;
