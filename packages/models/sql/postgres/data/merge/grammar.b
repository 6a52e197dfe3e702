// MERGE
%needs "../../../shared/values", "../../../shared/update", "../../../shared/returning", "../../queries/sources" ;

DataStatement : Merge ;
Merge : "merge" "into" [ only=Only ] table=TargetTable [ "*" ] [ [ "as" ] alias=Name ] "using" source=Source
        constraint=MergeCondition ( branches=MergeBranch )+ [ returning=Returning ] ;
%narrow Merge : drop "*" with only, bind source above 10 ;

MergeCondition : "on" condition=Expr ;
MergeBranch    : "when" ( "matched" | not="not" "matched" "by" side="source" ) [ "and" condition=Expr ]
                 "then" action=( MergeChange | MergeNothing ) :: WhenMatched
               | "when" "not" "matched" [ "by" "target" ] [ "and" condition=Expr ]
                 "then" action=( MergeInsert | MergeNothing ) :: WhenNotMatched ;

MergeChange  : "update" "set" assignments=Assignments :: MergeUpdate | "delete" :: MergeDelete ;
MergeNothing : "do" "nothing" ;
MergeInsert  : "insert" ( [ "(" columns=ColumnTargets ")" ] [ "overriding" overriding=( "system" | "user" ) "value" ]
                          "values" row=Row
                        | defaultValues="default" "values" ) ;

SpecialCall : "merge_action" "(" ")" :: MergeAction ;
