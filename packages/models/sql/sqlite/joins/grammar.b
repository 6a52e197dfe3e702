// Joins, by comma or by keyword.
%needs "../core" ;

Source     : left=Source operator=JoinOperator right=SourceItem [ constraint=JoinConstraint ] :: Join ;
SourceItem : "(" source=Source ")" [ alias=Alias ] :: NestedSource ;

// SQLite takes up to three of these words, in any order.
JoinOperator   : ","                                                                   :: CommaJoin
               | [ words=JoinWord [ words=JoinWord [ words=JoinWord ] ] ] "join" :: KeywordJoin ;
JoinConstraint : "on" condition=Expr           :: On
               | "using" "(" columns=Names ")" :: Using ;

// They are names too, but never an alias without AS, which %soft would allow.
%reserved "natural", "left", "right", "full", "outer", "inner", "cross" ;
Word     : JoinWord ;
JoinWord : word=( "natural" | "left" | "right" | "full" | "outer" | "inner" | "cross" ) :: JoinWord ;
