// LOAD DATA, LOAD XML, IMPORT TABLE, HANDLER, CALL and DO.
%needs "../../../shared/update", "../../queries/sources", "../select-into" ;

Command
  : "load" kind=( "data" | "xml" ) [ priority=( "low_priority" | "concurrent" ) ] [ "from" ] [ local="local" ]
    ( "infile" | origin=( "url" | "s3" ) ) file=STRING [ "count" fileCount=NUMBER ] [ keyOrder=KeyOrder ]
    [ onConflict=( "replace" | "ignore" ) ] "into" "table" table=TargetTable [ partitions=Partitions ]
    [ CharsetWords charset=CharsetName ] [ compression=FileCompression ]
    [ "rows" "identified" "by" tag=STRING ] format=FileFormat
    [ "ignore" skipped=NUMBER ( "lines" | "rows" ) ]
    [ "(" [ columns=( ColumnTarget | UserVariableName ) ( "," columns=( ColumnTarget | UserVariableName ) )* ] ")" ]
    [ "set" assignments=Assignments ] ( bulkOptions=BulkLoadOption )*   :: LoadData
  | "import" "table" "from" files=STRING ( "," files=STRING )*          :: ImportTable
  | "handler" table=SourceTable "open" [ alias=Alias ]                  :: OpenHandler
  | "handler" name=Name "close"                                         :: CloseHandler
  | "handler" name=Name "read"
    ( position=( "first" | "next" )
    | index=Name ( position=( "first" | "next" | "prev" | "last" ) | operator=( "=" | "<" | "<=" | ">" | ">=" ) "("
      key=Exprs ")" ) )
    [ where=Where ] [ limit=Limit ]                                     :: ReadHandler
  | "call" name=QualifiedName [ "(" [ args=Exprs ] ")" ]                :: CallProcedure
  | "do" values=Exprs                                                   :: Do ;

KeyOrder        : "in" "primary" "key" "order" ;
FileCompression : "compression" "=" name=STRING ;
BulkLoadOption  : name="parallel" "=" value=NUMBER !LOOKAHEAD("parallel")
                | name="memory" "=" value=( NUMBER | Name ) !LOOKAHEAD("parallel" | "memory")
                | name="algorithm" "=" value="bulk" !LOOKAHEAD("parallel" | "memory" | "algorithm") ;

%soft "bulk", "parallel", "s3", "url" as IDENTIFIER ;
