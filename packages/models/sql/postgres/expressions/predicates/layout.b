%layout ILike, SimilarTo : space after operand, fill before pattern ;
%layout Is : fill after left ;
