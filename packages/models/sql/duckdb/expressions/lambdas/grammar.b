// lambda x: x + 1. The older x -> x + 1 is an Extraction that binds loosest, as it is to DuckDB's parser.
%needs "../../../postgres/expressions/precedence" ;

Expr : "lambda" parameters=Names ":" body=Expr :: Lambda %right 5
     | left=Expr operator="->" right=Expr      :: Arrow %left 5 ;

%narrow Extraction : drop "->" ;
