// Variables, arithmetic and output.

TOKEN : { <NUMBER: (<DIGIT>)+ ("." (<DIGIT>)+)?> }

Program : (Statement)* ;

Statement
  : "set" name=IDENTIFIER "to" value=Expr ";" :: Assign
  | "show" value=Expr ";"                     :: Show
  ;

Expr
  : left=Expr "+" right=Expr :: Sum     %left 10
  | left=Expr "*" right=Expr :: Product %left 20
  | "(" inner=Expr ")"       :: Group
  | NUMBER                   :: Literal
  | name=IDENTIFIER          :: Variable
  ;
