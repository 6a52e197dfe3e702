// EXPLAIN and DESCRIBE, of whichever statements the dialect has.
%needs "../../lexical/tokens" ;

Statement : ( "explain" | "describe" | "desc" ) [ analyze="analyze" | detail=( "extended" | "partitions" ) ]
            [ "format" "=" format=( Name | STRING ) ]
            ( ( planSchema=PlanSchema )??
              LOOKAHEAD("select" | "with" | "table" | "values" | "(" | "insert" | "replace" | "update" | "delete")
              command=Command
            | "for" "connection" connection=NUMBER ) :: Explain
          | ( "explain" | "describe" | "desc" ) table=QualifiedName [ column=( Name | STRING | BIT_STRING ) ] :: DescribeTable ;

PlanSchema : "for" ( "schema" | "database" ) name=Name ;

%narrow Explain : drop detail with format | planSchema ;
