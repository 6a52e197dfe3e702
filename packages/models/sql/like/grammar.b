// LIKE, GLOB, REGEXP and MATCH.
require Operand ;

%soft "like", "glob", "regexp", "match" as IDENTIFIER ;

Operand : operand=Operand [ not="not" ] operator=( "like" | "glob" | "regexp" | "match" ) pattern=Operand
          [ "escape" escape=Operand ] :: Like %left 40 ;
