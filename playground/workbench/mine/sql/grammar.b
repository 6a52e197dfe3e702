// Your own layer. This one adds an operator, as in: nickname ?? name
require Operand ;

Operand : left=Operand "??" right=Operand :: Coalesce %left 60 ;
