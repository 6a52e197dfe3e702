TOKEN : { <NUMBER: (<DIGIT>)+> }

Expr
  : left=Expr "+" right=Expr :: Sum %left 10
  | NUMBER                   :: Literal
  ;
