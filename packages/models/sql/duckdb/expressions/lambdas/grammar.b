// lambda x: x + 1. The older x -> x + 1 is an Extraction that binds loosest, as it is to DuckDB's parser.
%needs "../../../postgres/expressions/precedence" ;

Expr : "lambda" parameters=Names ":" body=Expr :: Lambda %right 5
     | left=Expr operator="->" right=Expr      :: Arrow %left 5 ;


// ->> is as loose as -> toward its left, and as tight as || toward its right: a AND j ->> 'k' = b is ((a AND j) ->> 'k') = b.
// So any expression can be the first operand of another, and the two rules need one ladder.
%merge Operand into Expr above 30 ;
Operand : super :: Extraction %left 5 ;
%narrow Extraction : drop "->", bind right above 60 ;
