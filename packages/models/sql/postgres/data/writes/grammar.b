// What PostgreSQL adds to INSERT, UPDATE and DELETE.
%needs "../../../shared/update", "../../../shared/returning", "../../queries/sources" ;

%narrow Insert : require "into" ;
%extend Insert after table : [ "as" alias=Name ] ;
%extend QueryRows before query : [ "overriding" overriding=( "system" | "user" ) "value" ] ;
InsertedRows : "default" "values" :: DefaultRow ;
// DEFAULT VALUES takes no list of columns.
ColumnTarget : super !LOOKAHEAD(")" "default") :: ColumnTarget ;

Update : super [ returning=Returning ] :: Update ;
%extend Update before table : [ only=Only ] ;
%extend Update after table : [ "*" ] ;
%extend Update after assignments : [ from=From ] ;
%extend Update before where : [ "where" "current" "of" cursor=Name ] ;
%narrow Update : drop "*" with only, drop where with cursor ;
Assignment : "(" columns=ColumnTargets ")" "=" value=Expr :: RowAssignment ;

%extend Delete before table : [ only=Only ] ;
%extend Delete after table : [ "*" ] ;
%extend Delete after alias : [ "using" using=Source ] ;
%extend Delete before where : [ "where" "current" "of" cursor=Name ] ;
%narrow Delete : drop "*" with only, drop where with cursor ;
