// (a, b)
%needs "../core", "../../shared/row-values" ;
