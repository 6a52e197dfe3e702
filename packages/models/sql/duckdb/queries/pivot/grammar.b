// PIVOT and UNPIVOT, as queries and in FROM.
%needs "../names" ;

SelectCore : ( "pivot" | "pivot_wider" ) source=PivotedSource LOOKAHEAD("on" | "using" | "group")
             [ "on" columns=PivotColumns [ "," ] ]
             [ "using" values=ResultColumns [ "," ] ] [ "group" "by" groups=Names [ "," ] ] :: PivotQuery
           | ( "unpivot" | "pivot_longer" ) source=PivotedSource "on" columns=ResultColumns [ "," ]
             [ "into" "name" name=( Name | StringLabel ) ( "value" | "values" ) values=PivotNames ] :: UnpivotQuery ;

PivotedSource : source=Source ;
%narrow PivotedSource : bind source above 10 ;
PivotColumns  : PivotColumn ( "," PivotColumn )* ;
PivotColumn   : key=Operand [ "in" "(" values=( Query | ResultColumns ) [ "," ] ")" ] ;
PivotNames    : names=( Name | StringLabel ) ( "," names=( Name | StringLabel ) )* [ "," ] ;

Source : source=Source "pivot" "(" values=ResultColumns [ "," ] "for" ( columns=PivotChoice )+
         [ "group" "by" groups=Names [ "," ] ] ")" [ alias=Alias [ "(" names=Names ")" ] ] :: PivotSource %left 20
       | source=Source "unpivot" [ nulls=( "include" | "exclude" ) "nulls" ] "(" values=UnpivotHeader
         "for" ( LOOKAHEAD(UnpivotHeader "in" "(") columns=PivotChoice )+ ")"
         [ alias=Alias [ "(" names=Names ")" ] ] :: UnpivotSource %left 20 ;

PivotChoice   : key=Operand "in" ( "(" values=ResultColumns [ "," ] ")" | enum=( Name | StringLabel ) ) ;
UnpivotHeader : names+=( Name | StringLabel ) | "(" names=PivotNames ")" ;
