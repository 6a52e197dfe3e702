// PostgreSQL's ILIKE, at the level of LIKE.
%needs "../core" ;

%soft "ilike" as IDENTIFIER ;

Operand : operand=Operand [ not="not" ] "ilike" pattern=Operand [ "escape" escape=Operand ] :: ILike %left 40 ;
