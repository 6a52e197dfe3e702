// INSERT OR REPLACE, BY NAME, and more actions for MERGE.
%needs "../../../postgres/data/upsert", "../../../postgres/data/merge" ;

%extend Insert after "insert" : [ "or" onConflict=( "replace" | "ignore" ) ] ;
%extend Insert before columns : [ "by" order=( "name" | "position" ) ] ;
%extend Update before from : [ "," ] ;
%extend DoUpdate after assignments : [ "," ] ;
%extend MergeUpdate after assignments : [ "," ] ;

MergeCondition : "using" "(" columns=Names [ "," ] ")" ;
MergeChange    : "update" [ "set" "*" | "by" order=( "name" | "position" ) ] :: MergeUpdateAll
               | MergeInsert ;
MergeInsert    : "insert" [ "by" order=( "name" | "position" ) ] [ "*" ] ;
MergeNothing   : "error" [ message=Expr ] :: MergeError ;
