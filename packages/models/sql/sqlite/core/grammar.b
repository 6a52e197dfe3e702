// SQLite's SELECT … FROM … WHERE: the shared base, with SQLite's leniency.
%needs "../../shared/base" ;

SKIP : {
  // A byte-order mark is a space, except inside a name.
  <SPACE: ([" ", "\t", "\n", "\f", "\r", "\ufeff"])+>
  // The end of the input closes a block comment too.
| <BLOCK_COMMENT: "/*" (~["*"] | ("*")+ ~["*", "/"])* (("*")+ ("/")?)?>
}

TOKEN : {
  <#NAME_START: ["a"-"z", "_", "\u0080"-"\ufefe", "\uff00"-"\u{10ffff}"]>
| <#NAME_PART: <NAME_START> | <DIGIT> | ["$", "\ufeff"]>
}

StringName : STRING :: StringName ;
