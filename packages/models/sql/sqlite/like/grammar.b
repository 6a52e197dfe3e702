// LIKE, GLOB, REGEXP and MATCH.
%needs "../core" ;

%soft "like", "glob", "regexp", "match" as IDENTIFIER ;

Operand : operand=Operand [ not="not" ] operator=( "like" | "glob" | "regexp" | "match" ) pattern=Operand
          [ "escape" escape=Operand ] :: Like %left 40 ;

// ESCAPE goes with the nearest LIKE.
%ambiguous Operand ;
