// PARTITION BY
%needs "../tables" ;

Partitioning : "partition" "by" scheme=( HashScheme | RangeScheme ) [ "partitions" count=NUMBER ]
               [ "subpartition" "by" !LOOKAHEAD(( ~( "(" ) )+ "(" ")") subscheme=HashScheme
                 [ "subpartitions" subcount=NUMBER ] ]
               [ definitions=PartitionDefinitions ] ;

HashScheme  : [ linear="linear" ] ( kind="hash" "(" !LOOKAHEAD(NoPartitionValue) expression=Operand ")"
                                  | kind="key" [ "algorithm" "=" algorithm=NUMBER ] "(" [ columns=Names ] ")" ) ;
RangeScheme : kind=( "range" | "list" ) ( "(" !LOOKAHEAD(NoPartitionValue) expression=Operand ")"
                                        | ( "columns" | "fields" ) "(" columns=Names ")" ) ;

// Rows are divided by a value, and not by a test.
NoPartitionValue : "not" | LoneDefault | ~( "(" ) ( TestOperator | LooseOperator ) ;

PartitionDefinitions : "(" partitions=Partition ( "," partitions=Partition )* ")" ;
Partition       : "partition" name=Name [ bound=PartitionBound ] ( options=PartitionOption )*
                  [ "(" subpartitions=Subpartition ( "," subpartitions=Subpartition )* ")" ] ;
Subpartition    : "subpartition" name=( Name | STRING ) ( options=PartitionOption )* ;
PartitionBound  : "values" "less" "than" ( "maxvalue" | "(" to=( Operand | "maxvalue" )
                  ( "," to=( Operand | "maxvalue" ) )* ")" )
                  :: RangeBound
                | "values" "in" "(" values=Exprs ")" :: ListBound ;
PartitionOption : [ "storage" ] name="engine" [ "=" ] value=( Name | STRING )
                | name="comment" [ "=" ] value=STRING
                | name=( "data" | "index" ) "directory" [ "=" ] value=STRING
                | name=( "max_rows" | "min_rows" | "nodegroup" ) [ "=" ] value=NUMBER
                | name="tablespace" [ "=" ] value=Name ;
