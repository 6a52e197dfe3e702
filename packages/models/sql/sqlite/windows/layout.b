%layout Call : space after "filter" | "over" ;
