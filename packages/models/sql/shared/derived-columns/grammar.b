// LATERAL before a query in FROM, and names for its columns.
%needs "../subqueries" ;

%extend QuerySource before "(" : [ lateral="lateral" ] ;
%extend QuerySource after alias : [ "(" columns=Names ")" ] ;
%narrow QuerySource : drop columns without alias ;
