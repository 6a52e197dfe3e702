// MariaDB's sequences, options that an engine defines, waiting for a lock, and more forms of keys and partitions.
%needs "../../../shared/signed-numbers", "../../data/select-into", "../../schema/alter-table", "../../session/show" ;

Command : "create" [ orReplace="or" "replace" ] [ temporary=Temporary ] "sequence" [ ifNotExists="if" "not" "exists" ]
          name=QualifiedName ( !LOOKAHEAD("restart" ~( "=" ) | "restart" EOF) options=SequenceOption )*
          [ settings=TableOptions ]                                                                     :: CreateSequence
        | "alter" "sequence" [ ifExists="if" "exists" ] name=QualifiedName ( options=SequenceOption )+ :: AlterSequence
        | "drop" [ temporary=Temporary ] "sequence" [ ifExists="if" "exists" ] names=QualifiedNames    :: DropSequence ;

SequenceOption : ( name=( "cache" | "maxvalue" | "minvalue" ) [ "=" ] value=SignedNumber
                 | name="increment" [ "by" | "=" ] value=SignedNumber
                 | name="start" [ "with" | "=" ] value=SignedNumber
                 | name="restart" [ [ "with" | "=" ] value=SignedNumber ]
                 | no="no" name=( "maxvalue" | "minvalue" )
                 | name=( "nomaxvalue" | "nominvalue" | "nocache" | "cycle" | "nocycle" ) ) :: SequenceOption ;

Shown : "create" what="sequence" name=QualifiedName ::+ ShowCreate ;

// Its name is no keyword of a table's options.
EngineOption    : !LOOKAHEAD(OptionWord) name=Name "=" value=( Name | STRING | NUMBER | "default" ) ;
OptionWord      : "algorithm" | "auto_increment" | "avg_row_length" | "charset" | "checksum" | "comment" | "connection"
                | "delay_key_write" | "engine" | "insert_method" | "key_block_size" | "max_rows" | "min_rows" | "nodegroup"
                | "pack_keys" | "password" | "row_format" | "stats_auto_recalc" | "stats_persistent" | "stats_sample_pages"
                | "table_checksum" | "tablespace" | "compression" | "encryption" | "engine_attribute" | "autoextend_size"
                | "secondary_engine" | "secondary_engine_attribute" ;
TableOption     : EngineOption ;
PartitionOption : engineOption=EngineOption ;

%extend RowLock after "nowait" : [ "wait" seconds=NUMBER ] ;
%narrow RowLock : drop seconds with wait | targets ;
%extend ShareLock after "mode" : [ wait="nowait" | wait="skip" "locked" | "wait" seconds=NUMBER ] ;

%extend TableIndex before key : [ ifNotExists="if" "not" "exists" ] ;
%extend TableForeignKey before index : [ ifNotExists="if" "not" "exists" ] ;
TableConstraint : [ name=ConstraintName ] "foreign" "key" !LOOKAHEAD([ Name ] "(" Names ")") [ index=Name ]
                  "(" parts=IndexColumns ")" references=References ::+ TableForeignKey ;

RangeScheme    : kind="system_time" [ interval=Interval | "limit" limit=NUMBER ] ;
PartitionBound : word=( "default" | "history" | "current" ) :: NamedBound ;
