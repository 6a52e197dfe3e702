%layout ILike : space after operand, fill before pattern ;
