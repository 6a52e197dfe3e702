// INSERT and REPLACE.
%needs "../core" ;

%soft "rollback", "abort", "fail", "ignore", "replace" as IDENTIFIER ;

DataStatement : Insert ;
Insert        : ( "insert" [ "or" onConflict=( "rollback" | "abort" | "fail" | "ignore" | "replace" ) ]
                | onConflict="replace" )
                "into" table=TargetTable [ "as" alias=Name ] [ "(" columns=Names ")" ] rows=InsertedRows :: Insert ;
InsertedRows  : query=Query        :: QueryRows
              | "default" "values" :: DefaultRow ;
%label "rows or a query" InsertedRows ;
