// EXPLAIN and EXPLAIN QUERY PLAN.
require Statement, Command ;

%soft "explain", "query", "plan" as IDENTIFIER ;

Statement : "explain" [ queryPlan="query" "plan" ] command=Command :: Explain ;
