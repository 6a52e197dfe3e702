// PARTITION BY
%needs "../tables" ;

Partitioning : "partition" "by" scheme=( HashScheme | RangeScheme ) [ "partitions" count=NUMBER ]
               [ "subpartition" "by" !LOOKAHEAD(( ~( "(" ) )+ "(" ")") subscheme=HashScheme
                 [ "subpartitions" subcount=NUMBER ] ]
               [ definitions=PartitionDefinitions ] ;

HashScheme  : [ linear="linear" ] ( kind="hash" "(" !LOOKAHEAD("not" | LoneDefault) expression=Operand ")"
                                  | kind="key" [ "algorithm" "=" algorithm=NUMBER ] "(" [ columns=Names ] ")" ) ;
RangeScheme : kind=( "range" | "list" ) ( "(" !LOOKAHEAD("not" | LoneDefault) expression=Operand ")"
                                        | ( "columns" | "fields" ) "(" columns=Names ")" ) ;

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
