%layout Call : space after "over" ;
