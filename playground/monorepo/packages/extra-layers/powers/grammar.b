require Expr ;

Expr : left=Expr "^" right=Expr :: Power %right 30 ;
