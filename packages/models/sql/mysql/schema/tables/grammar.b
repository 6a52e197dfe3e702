// What MySQL adds to CREATE TABLE: column attributes, keys and table options.
%needs "../../../shared/constraints", "../../expressions/types" ;

%narrow ColumnsDefinition : require elements ;
%extend DropTable after "drop" : [ temporary="temporary" ] ;
Command : "drop" "tables" [ ifExists="if" "exists" ] targets=TargetTables [ behaviour=DropBehaviour ]
          ::+ DropTable
        | "rename" ( "table" | "tables" ) renamings=TableRenaming ( "," renamings=TableRenaming )* :: RenameTables
        | "truncate" [ "table" ] table=TargetTable :: Truncate ;
TableRenaming : from=TargetTable "to" to=TargetTable ;

%abstract Partitioning ;
TableDefinition : super [ options=TableOptions ] [ partitioning=Partitioning ] [ rows=InitialRows ] :: ColumnsDefinition
                | [ options=TableOptions ] [ partitioning=Partitioning ] rows=InitialRows            :: QueryDefinition
                | ( "like" original=QualifiedName | "(" "like" original=QualifiedName ")" )          :: LikeDefinition ;
InitialRows     : [ onConflict=( "ignore" | "replace" ) ] [ "as" ] query=Query ;

ColumnConstraint
  : "default" ( value=Literal | sign=( "+" | "-" ) value=NumberValue | computed="(" value=Expr ")" | value=Now )
    :: ColumnDefault
  | "on" "update" value=Now                                                                     :: ColumnOnUpdate
  | [ "generated" "always" ] "as" "(" expression=Expr ")" [ storage=( "virtual" | "stored" ) ]
    !LOOKAHEAD(( ColumnConstraint )* ( "default" | "auto_increment" | "on" "update" Now ))      :: Generated
  | "key"                                                                                       ::+ ColumnPrimaryKey
  | ( name=( "auto_increment" | "visible" | "invisible" ) | name="serial" "default" "value" | "not" name="secondary"
    | name="comment" value=STRING | name="srid" value=NUMBER
    | name="column_format" value=( "fixed" | "dynamic" | "default" ) | name="storage" value=( "disk" | "memory" | "default" )
    | name=( "engine_attribute" | "secondary_engine_attribute" ) [ "=" ] value=STRING )         :: ColumnAttribute
  | "collate" collation=( STRING | "binary" )                                                   ::+ ColumnCollation ;

NumberValue : NUMBER ;
Now         : keyword=( "current_timestamp" | "localtime" | "localtimestamp" ) [ "(" [ precision=NUMBER ] ")" ]
            | keyword="now" "(" [ precision=NUMBER ] ")" ;

ConstraintName : "constraint" ::+ ConstraintName ;
%narrow ColumnNotNull : drop name ;
%narrow ColumnNullable : drop name ;
%narrow ColumnUnique : drop name ;
%narrow ColumnPrimaryKey : drop name ;
%extend ColumnUnique after "unique" : [ "key" ] ;
%extend ColumnCheck after ")" : [ enforcement=Enforcement ] ;
%extend TableCheck before condition : !LOOKAHEAD(LoneDefault) ;
%extend TableCheck after ")" : [ enforcement=Enforcement ] ;
%extend TableForeignKey after "key" : [ index=Name ] ;
Enforcement : [ not="not" ] "enforced" ;

TableConstraint : [ name=ConstraintName ] "primary" "key" key=KeyDefinition              :: TablePrimaryKey
                | [ name=ConstraintName ] "unique" [ "index" | "key" ] key=KeyDefinition :: TableUnique
                | ( "index" | "key" | kind=( "fulltext" | "spatial" ) [ "index" | "key" ] ) key=KeyDefinition :: TableIndex ;

KeyDefinition : [ name=Name [ method=IndexMethod ] | LOOKAHEAD("using") method=IndexMethod ] "(" columns=IndexColumns ")"
                ( options=IndexOption )* ;
IndexMethod   : ( "using" | "type" ) name=( "btree" | "hash" | "rtree" ) ;
IndexColumns  : IndexColumn ( "," IndexColumn )* ;
IndexColumn   : ( expression=Name [ "(" length=NUMBER ")" ] | "(" !LOOKAHEAD(LoneDefault) expression=Expr ")" )
                [ direction=( "asc" | "desc" ) ] ;
IndexOption   : IndexMethod
              | ( name="key_block_size" [ "=" ] value=NUMBER | "with" name="parser" value=Name | name="comment" value=STRING
                | name=( "visible" | "invisible" )
                | name=( "engine_attribute" | "secondary_engine_attribute" ) [ "=" ] value=STRING ) :: IndexSetting ;

TableOptions : options=TableOption ( [ "," ] options=TableOption )* ;
TableOption
  : ( name=( "auto_increment" | "avg_row_length" | "checksum" | "table_checksum" | "delay_key_write" | "key_block_size"
           | "max_rows" | "min_rows" ) [ "=" ] value=NUMBER
    | name=( "pack_keys" | "stats_auto_recalc" | "stats_persistent" | "stats_sample_pages" ) [ "=" ]
      value=( NUMBER | "default" )
    | name=( "comment" | "compression" | "connection" | "encryption" | "password" | "engine_attribute"
           | "secondary_engine_attribute" ) [ "=" ] value=STRING
    | name=( "data" | "index" ) "directory" [ "=" ] value=STRING
    | name="engine" [ "=" ] value=( Name | STRING )
    | name="secondary_engine" [ "=" ] value=( Name | STRING | "null" )
    | name="autoextend_size" [ "=" ] value=( NUMBER | Name )
    | name="tablespace" [ "=" ] value=Name
    | name="storage" value=( "disk" | "memory" )
    | name="insert_method" [ "=" ] value=( "no" | "first" | "last" )
    | name="row_format" [ "=" ] value=( "default" | "dynamic" | "fixed" | "compressed" | "redundant" | "compact" )
    | name="union" [ "=" ] "(" [ targets=QualifiedNames ] ")"
    | name="start" "transaction" ) :: TableOption
  | CharsetOption ;
CharsetOption : [ "default" ] ( CharsetWords [ "=" ] charset=( CharsetName | "default" )
                              | "collate" [ "=" ] collation=( CharsetName | "default" ) ) ;
