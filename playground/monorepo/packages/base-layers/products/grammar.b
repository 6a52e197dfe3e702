require Expr ;

Expr : left=Expr "*" right=Expr :: Product %left 20 ;
