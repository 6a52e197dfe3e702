// x BETWEEN low AND high
require Operand ;

Operand : operand=Operand [ not="not" ] "between" low=Operand "and" high=Operand :: Between %left 40 ;
