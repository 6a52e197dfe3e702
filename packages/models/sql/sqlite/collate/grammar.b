// x COLLATE name
%needs "../core" ;

Operand : operand=Operand "collate" collation=( Identifier | StringName ) :: Collate %left 100 ;
