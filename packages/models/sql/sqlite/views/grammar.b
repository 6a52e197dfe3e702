// CREATE VIEW and DROP VIEW.
%needs "../core" ;

%soft "temp", "temporary", "view", "if" as IDENTIFIER ;

Command : "create" [ temporary=( "temp" | "temporary" ) ] "view" [ ifNotExists="if" "not" "exists" ]
          view=TargetTable [ "(" columns=Names ")" ] "as" query=Query :: CreateView
        | "drop" "view" [ ifExists="if" "exists" ] view=TargetTable   :: DropView ;
