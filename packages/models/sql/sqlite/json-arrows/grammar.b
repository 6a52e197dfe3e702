// -> and ->>
%needs "../core", "../../shared/json-arrows" ;
