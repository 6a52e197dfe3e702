// EXPLAIN and EXPLAIN QUERY PLAN.
%needs "../core" ;

%soft "explain", "query", "plan" as IDENTIFIER ;

Statement : "explain" [ queryPlan="query" "plan" ] command=Command :: Explain ;
