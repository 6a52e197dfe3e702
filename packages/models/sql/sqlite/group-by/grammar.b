// GROUP BY and HAVING.
%needs "../core", "../../shared/group-by" ;

%soft "by" as IDENTIFIER ;

GroupBy : "group" "by" terms=Exprs :: GroupBy ;
