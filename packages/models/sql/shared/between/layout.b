%layout Between : fill after operand, space around "between", fill before "and", space after "and" ;
