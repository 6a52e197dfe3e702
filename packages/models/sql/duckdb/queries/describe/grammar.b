// DESCRIBE, SHOW and SUMMARIZE, which are queries too.
%needs "../../../shared/base" ;

Query : kind=( "describe" | "show" )
        [ all="all" [ words="tables" ] | words="tables" [ "from" schema=QualifiedName ]
        | words=( "databases" | "time" "zone" | "transaction" "isolation" "level" ) ] !LOOKAHEAD(Name | STRING) :: ShowTables
      | kind=( "describe" | "show" | "summarize" ) ( !LOOKAHEAD(Describing) query=Query | table=SourceTable ) :: Describe ;

Describing : "describe" | "show" | "summarize" ;

Command : LOOKAHEAD(Describing) query=Query :: DescribeStatement
        | "desc" ( !LOOKAHEAD(Describing) query=Query | table=SourceTable ) ::+ DescribeStatement ;
