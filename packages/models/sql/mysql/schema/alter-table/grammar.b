// What MySQL adds to ALTER TABLE, and CREATE INDEX.
%needs "../../../shared/alter-table", "../partitions" ;

// One production, so that the parser need not guess whether partitioning will follow the changes.
Command : "alter" "table" [ ifExists="if" "exists" ] table=TargetTable [ changes=Alterations ]
          [ partitioning=Partitioning | removePartitioning="remove" "partitioning" ] :: AlterTable
        | "create" [ unique="unique" | kind=( "fulltext" | "spatial" ) ] "index" [ ifNotExists="if" "not" "exists" ]
          name=Name
          [ method=IndexMethod ] "on" table=TargetTable "(" columns=IndexColumns ")"
            ( options=( IndexOption | OnlineOption ) )*
          :: CreateIndex
        | "drop" "index" [ ifExists="if" "exists" ] name=Name "on" table=TargetTable ( options=OnlineOption )*
          :: DropIndex ;

%narrow CreateIndex : drop method with kind ;
// Only a full-text index has a parser, and only an ordinary one a method.
%extend CreateIndex after "create"
  : !LOOKAHEAD([ "unique" | "spatial" ] "index" ( ~( ";" ) )+ "with" "parser"
              | ( "fulltext" | "spatial" ) "index" ( ~( ";" ) )+ ( "using" | "type" ) ( "btree" | "hash" | "rtree" )) ;
%narrow DropConstraint : drop behaviour ;
%narrow DropKey : drop ifExists with "check" ;
%extend AddColumn after column : [ position=ColumnPosition ] ;
ColumnPosition : "first" | "after" column=Name ;
OnlineOption   : name="algorithm" [ "=" ] value=( "default" | "inplace" | "copy" | "instant" | "nocopy" )
               | name="lock" [ "=" ] value=( "default" | "none" | "shared" | "exclusive" ) ;

Alteration
  : "add" [ "column" ] [ ifNotExists="if" "not" "exists" ] "(" elements=TableElements ")"            :: AddElements
  | "change" [ "column" ] [ ifExists="if" "exists" ] old=Name column=ColumnDefinition [ position=ColumnPosition ]
    :: ChangeColumn
  | "modify" [ "column" ] [ ifExists="if" "exists" ] column=ColumnDefinition [ position=ColumnPosition ] :: ModifyColumn
  | "drop" ( kind="primary" "key" | ( kind=( "index" | "key" | "check" ) | kind="foreign" "key" ) [ ifExists="if" "exists" ]
    name=Name )                                                                                      :: DropKey
  | "alter" kind=( "check" | "constraint" ) name=Name enforcement=Enforcement                        :: AlterConstraint
  | "alter" "index" name=Name visibility=( "visible" | "invisible" )                                 :: AlterIndex
  | "rename" [ "to" | "as" | "=" ] to=TargetTable                                                    :: RenameTable
  | "rename" ( "index" | "key" ) name=Name "to" to=Name                                              :: RenameIndex
  | "convert" "to" CharsetWords charset=( CharsetName | "default" ) [ "collate" collation=CharsetName ] :: ConvertCharset
  | "order" "by" terms=SortColumn ( "," terms=SortColumn )* !LOOKAHEAD(",")                          :: ReorderRows
  | ( action=( "enable" | "disable" ) "keys" | action="force"
    | action=( "discard" | "import" ) "tablespace" !LOOKAHEAD("," | "partition" | "remove")
    | action=( "with" | "without" ) "validation"
    | action=( "secondary_load" | "secondary_unload" ) [ "partition" "(" partitions=Names ")" ] )    :: TableAction
  | ( options=TableOption )+                                                                         :: ChangeOptions
  | OnlineOption
  | PartitionChange !LOOKAHEAD("," | "partition" | "remove") ;

SortColumn   : column=ColumnTarget [ direction=( "asc" | "desc" ) ] ;
ColumnChange : "set" visibility=( "visible" | "invisible" ) :: SetVisibility ;

PartitionChange
  : "add" "partition" [ ifNotExists="if" "not" "exists" ] [ NoLogging ]
    [ definitions=PartitionDefinitions | "partitions" count=NUMBER ]                         :: AddPartition
  | "drop" "partition" [ ifExists="if" "exists" ] names=Names                                :: DropPartition
  | "coalesce" "partition" [ NoLogging ] count=NUMBER                                        :: CoalescePartitions
  | "reorganize" "partition" [ NoLogging ] [ names=Names "into" definitions=PartitionDefinitions ] :: ReorganizePartitions
  | "exchange" "partition" name=Name "with" "table" table=TargetTable
    [ validation=( "with" | "without" ) "validation" ]                                       :: ExchangePartition
  | ( action="truncate" "partition" | action=( "analyze" | "optimize" | "rebuild" ) "partition"
    ( NoLogging | !LOOKAHEAD(NoLogging) ) ) ( all="all" | names=Names )                      :: MaintainPartitions
  | action="check" "partition" ( all="all" | names=Names )
    ( options=( "quick" | "fast" | "medium" | "extended" | "changed" ) | "for" options="upgrade" )* ::+ MaintainPartitions
  | action="repair" "partition" ( NoLogging | !LOOKAHEAD(NoLogging) ) ( all="all" | names=Names )
    ( options=( "quick" | "extended" | "use_frm" ) )*                                        ::+ MaintainPartitions
  | action=( "discard" | "import" ) "partition" ( all="all" | names=Names ) "tablespace"     ::+ MaintainPartitions ;

NoLogging : "no_write_to_binlog" | "local" ;
