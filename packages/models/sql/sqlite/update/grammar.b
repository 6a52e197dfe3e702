// UPDATE
%needs "../index-hints" ;

%soft "rollback", "abort", "fail", "ignore", "replace" as IDENTIFIER ;

DataStatement : Update ;
Update        : "update" [ "or" onConflict=( "rollback" | "abort" | "fail" | "ignore" | "replace" ) ]
                table=TargetTable [ "as" alias=Name ] [ hint=IndexHint ]
                "set" assignments=Assignments [ from=From ] [ where=Where ] :: Update ;
Assignments   : Assignment ( "," Assignment )* ;
Assignment    : column=Name ( "=" | "==" ) value=Expr           :: ColumnAssignment
              | "(" columns=Names ")" ( "=" | "==" ) value=Expr :: RowAssignment ;
