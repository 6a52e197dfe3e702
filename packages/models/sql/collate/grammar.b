// x COLLATE name
require Operand, Identifier, StringName ;

Operand : operand=Operand "collate" collation=( Identifier | StringName ) :: Collate %left 100 ;
