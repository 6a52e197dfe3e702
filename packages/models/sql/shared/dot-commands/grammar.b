// The dot commands of SQLite's shell and of DuckDB's, such as .mode csv
%needs "../line-commands" ;

TOKEN : { <DOT_COMMAND: "." ["a"-"z"]> %end(dotCommandEnd) }

LineCommand : DOT_COMMAND :: DotCommand ;
