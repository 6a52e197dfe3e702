// In FROM: ONLY, names for a table's columns, and functions.
%needs "../../../shared/calls", "../../../shared/types", "../../../shared/table-queries", "../../../shared/joins" ;

%extend TableSource before table : [ only=Only ] ;
%extend TableSource after table : [ "*" ] ;
%extend TableSource after alias : [ "(" columns=Names ")" ] [ sample=TableSample ] ;
%narrow TableSource : drop "*" with only, drop columns without alias ;
%extend NestedSource after alias : [ "(" columns=Names ")" ] ;
%narrow NestedSource : drop columns without alias ;
// Parentheses hold a join, and not one table. A comma is no part of a join.
%extend NestedSource before source : !LOOKAHEAD(!LOOKAHEAD("(") SourceItem ")") ;
%narrow NestedSource : bind source above 10 ;
%narrow Join : bind right above 10 ;
%extend TableQuery before table : [ only=Only ] ;
%extend TableQuery after table : [ "*" ] ;
%narrow TableQuery : drop "*" with only ;
%extend Using after ")" : [ "as" alias=Name ] ;

SourceItem : [ lateral="lateral" ] call=( Call | SpecialCall | RowsFrom ) [ ordinality="with" "ordinality" ]
             [ alias=Alias [ "(" ( columns=Names | definitions=ResultTypes ) ")" ] | "as" "(" definitions=ResultTypes ")" ]
             :: FunctionSource ;

RowsFrom     : "rows" "from" "(" functions=RowsFunction ( "," functions=RowsFunction )* ")" ;
RowsFunction : call=( Call | SpecialCall ) [ "as" "(" definitions=ResultTypes ")" ] ;
ResultTypes  : ResultType ( "," ResultType )* ;
ResultType   : name=Name typeName=TypeName [ "collate" collation=QualifiedName ] ;

Only : "only" ;

%abstract TableSample ;
