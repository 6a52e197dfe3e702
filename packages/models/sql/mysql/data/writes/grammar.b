// What MySQL adds to INSERT, UPDATE and DELETE, and REPLACE.
%needs "../../../shared/ctes", "../../../shared/update", "../../../shared/returning", "../../queries/select", "../../queries/sources",
  "../../queries/table-names" ;

ColumnTarget : [ schema=Name "." ] table=Name "." name=Name ::+ ColumnTarget ;
Assignment   : column=ColumnTarget ":=" value=Expr ::+ ColumnAssignment ;

Insert : onConflict="replace" [ "into" ] table=TargetTable [ "(" columns=ColumnTargets ")" ] rows=InsertedRows ::+ Insert ;
%extend Insert before "into" : [ priority=( "low_priority" | "delayed" | "high_priority" ) ] ;
%extend Insert before "into" : [ ignore="ignore" ] ;
%extend Insert after table : [ partitions=Partitions ] [ "(" ")" !LOOKAHEAD("set" | "(" ColumnTarget) ] ;
%extend Insert after rows : [ "as" alias=Name [ "(" aliasColumns=Names ")" ] ] [ upsert=OnDuplicateKey ] ;
%narrow Insert : drop ignore with onConflict, drop "high_priority" with onConflict, drop alias with onConflict | returning,
  drop upsert with onConflict ;
%extend WithStatement before statement : !LOOKAHEAD("insert" | "replace") ;

InsertedRows   : "value" !LOOKAHEAD("row") rows=Rows :: ListedRows | "set" assignments=Assignments :: AssignedRow ;
// Only an INSERT has empty rows, and no query goes on after them.
Row            : "(" ")" LOOKAHEAD("," "(" | ";" | EOF | "as" | "on" | "returning") ::+ Row ;
OnDuplicateKey : "on" "duplicate" "key" "update" assignments=Assignments ;

WriteOptions : ( words=( "low_priority" | "quick" | "ignore" ) )+ ;
// An UPDATE has no QUICK, and takes the others once, in their order.
MisplacedOption : [ "low_priority" ] [ "ignore" ] "quick" | [ "low_priority" ] "ignore" ( "low_priority" | "ignore" )
                | "low_priority" "low_priority" ;

%extend Update after "update" : [ !LOOKAHEAD(MisplacedOption) options=WriteOptions ] ;
%extend Update after table : [ partitions=Partitions ] ;
%extend Update after alias : ( hints=IndexHint )* ;
%extend Update after where : [ orderBy=OrderBy ] [ limit=RowCount ] ;
%extend Delete after "delete" : [ options=WriteOptions ] ;
%extend Delete after alias : [ partitions=Partitions ] ;
%extend Delete after where : [ orderBy=OrderBy ] [ limit=RowCount ] ;
RowCount : "limit" count=LimitValue ;

DataStatement
  : "update" [ !LOOKAHEAD(MisplacedOption) options=WriteOptions ]
    !LOOKAHEAD(TargetTable [ Partitions ] [ Alias ] ( IndexHint )* "set") source=Source
    "set" assignments=Assignments [ where=Where ] [ orderBy=OrderBy ] [ limit=RowCount ] :: JoinedUpdate
  | "delete" [ options=WriteOptions ] ( targets=DeletedTables "from" | "from" targets=DeletedTables "using" ) source=Source
    [ where=Where ] :: JoinedDelete ;

DeletedTables : DeletedTable ( "," DeletedTable )* ;
DeletedTable  : [ schema=Name "." ] name=Name [ "." "*" ] ;
