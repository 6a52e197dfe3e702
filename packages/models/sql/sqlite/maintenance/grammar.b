// VACUUM, ANALYZE and REINDEX.
%needs "../core" ;

%soft "vacuum", "analyze", "reindex" as IDENTIFIER ;

Command : "vacuum" [ schema=Name ] [ "into" file=Expr ] :: Vacuum
        | "analyze" [ name=QualifiedName ]              :: Analyze
        | "reindex" [ name=QualifiedName ]              :: Reindex ;
