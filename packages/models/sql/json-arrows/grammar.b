// -> and ->>
require Operand ;

Operand : left=Operand operator=( "->" | "->>" ) right=Operand :: Extraction %left 90 ;
