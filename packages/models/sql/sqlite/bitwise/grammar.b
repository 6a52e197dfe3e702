// & | << >> ~
%needs "../core", "../../shared/bitwise" ;
