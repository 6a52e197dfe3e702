// x BETWEEN low AND high
%needs "../core", "../../shared/between" ;
