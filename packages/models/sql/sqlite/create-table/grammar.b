// CREATE TABLE and DROP TABLE.
%needs "../cast" ;

%soft "temp", "temporary", "if", "without" as IDENTIFIER ;

Command : "create" [ temporary=( "temp" | "temporary" ) ] "table" [ ifNotExists="if" "not" "exists" ]
          table=TargetTable definition=TableDefinition           :: CreateTable
        | "drop" "table" [ ifExists="if" "exists" ] table=TargetTable :: DropTable ;

TableDefinition : "(" body=TableBody ")" [ options=TableOptions ] :: ColumnsDefinition
                | "as" query=Query                                :: QueryDefinition ;

TableBody         : columns=ColumnDefinitions :: TableBody ;
ColumnDefinitions : ColumnDefinition ( "," ColumnDefinition )* ;
ColumnDefinition  : name=Name [ typeName=TypeName ] :: ColumnDefinition ;

// WITHOUT ROWID and STRICT. To SQLite's parser, ROWID and STRICT are just names.
TableOptions : TableOption ( "," TableOption )* ;
TableOption  : [ without="without" ] name=Name :: TableOption ;
