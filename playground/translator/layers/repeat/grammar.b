// A loop: one more kind of statement.

require Statement, Expr ;

Statement : "repeat" count=Expr open="{" (body=Statement)* "}" :: Repeat ;
