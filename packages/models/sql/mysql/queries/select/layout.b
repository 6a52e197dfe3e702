%layout Label : space after "as" ;
%layout Row : tight after "row" ;
