// ATTACH and DETACH.
%needs "../core" ;

%soft "attach", "detach", "database", "key" as IDENTIFIER ;

Command : "attach" [ "database" ] file=Expr "as" schema=Expr [ "key" key=Expr ] :: Attach
        | "detach" [ "database" ] schema=Expr                                   :: Detach ;

// After ATTACH or DETACH, DATABASE is the keyword.
%ambiguous IDENTIFIER ;
