%layout Label : space after "as" ;
