%layout Into : line before ;
%layout FileFormat : line before "lines" ;
