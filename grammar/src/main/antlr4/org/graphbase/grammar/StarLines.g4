/* The header and the checksum line of a .gb file, for SaveParser.g4 and SaveFileParser.g4. */
parser grammar StarLines;

header
  : STAR SPACE? GRAPHBASE SPACE? GRAPH SPACE? UTIL_TYPES LETTERS? LETTERS_END
    SPACE? vertices=NUMBER VERTEX_UNIT SPACE? arcs=NUMBER
  ;

checksum : STAR SPACE? CHECKSUM SPACE? NUMBER ;
