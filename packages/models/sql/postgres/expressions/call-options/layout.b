%layout Call : space after "filter" | "within" | "group" ;
