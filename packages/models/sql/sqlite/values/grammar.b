// VALUES (1, 2), (3, 4)
%needs "../core", "../../shared/values" ;
