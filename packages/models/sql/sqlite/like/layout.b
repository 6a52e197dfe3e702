%layout Like : space after operand, fill before pattern ;
