%layout In : space after operand | "in" ;
%layout ListSet : fill between elements ;
