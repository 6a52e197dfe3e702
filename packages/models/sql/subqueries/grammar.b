// A query as a value, after EXISTS, and in FROM.
require Operand, SourceItem, Query, Alias ;

Operand    : "(" query=Query ")"                 :: Subquery
           | "exists" "(" query=Query ")"        :: Exists ;
SourceItem : "(" query=Query ")" [ alias=Alias ] :: QuerySource ;
