// Index hints, partitions, joins without a condition, STRAIGHT_JOIN and JSON_TABLE.
%needs "../../../shared/joins", "../../expressions/calls" ;

%extend TableSource after table : [ partitions=Partitions ] ;
%extend TableSource after alias : ( hints=IndexHint )* ;

Partitions : "partition" "(" names=Names ")" ;
IndexHint  : ( action="use" | !LOOKAHEAD(~() ( ~( "(" ) )+ "(" ")") action=( "ignore" | "force" ) ) ( "index" | "key" )
             [ "for" ( purpose="join" | purpose=( "order" | "group" ) "by" ) ]
             "(" [ indexes=( Name | "primary" ) ( "," indexes=( Name | "primary" ) )* ] ")" ;

%narrow NestedSource : drop alias ;
%extend On before condition : !LOOKAHEAD(LoneDefault) ;

KeywordJoin : [ words+=( "inner" | "cross" ) | words=( "left" | "right" ) [ words="outer" ] ] "join"
              | words+="straight_join" ;
BareJoin    : [ words+=( "inner" | "cross" ) | words="natural"
              [ words="inner" | words=( "left" | "right" ) [ words="outer" ] ] ]
              "join"
            | words+="straight_join" ;

SourceItem : "{" "oj" source=Source "}" :: OdbcSource
           | "json_table" "(" document=Expr "," [ pathCharset=CHARSET_NAME ] path=STRING definitions=JsonColumns ")"
             alias=Alias :: JsonTable ;

JsonColumns : "columns" "(" columns=JsonColumn ( "," columns=JsonColumn )* ")" ;
JsonColumn  : name=Name "for" "ordinality" :: JsonOrdinalColumn
            | name=Name typeName=TypeName [ "collate" collation=CharsetName ] "path" [ pathCharset=CHARSET_NAME ]
              path=STRING [ fallbacks=( JsonFallbacks | ReversedFallbacks ) ] :: JsonValueColumn
            | name=Name typeName=TypeName [ "collate" collation=CharsetName ] "exists" "path" [ pathCharset=CHARSET_NAME ]
              path=STRING :: JsonExistsColumn
            | "nested" [ "path" ] [ pathCharset=CHARSET_NAME ] path=STRING columns=JsonColumns :: JsonNestedColumns ;

// Only in JSON_TABLE may ON ERROR come first.
ReversedFallbacks : onError=JsonBehaviour "on" "error" onEmpty=JsonBehaviour "on" "empty" ;
