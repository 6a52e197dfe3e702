// The dot commands of the sqlite3 shell, such as .mode csv
%needs "../core", "../../shared/line-commands" ;

TOKEN [ON_DEMAND] : { <DOT_COMMAND: "." ["a"-"z"] (~["\n", "\r"])*> }

LineCommand : DOT_COMMAND :: DotCommand ;
