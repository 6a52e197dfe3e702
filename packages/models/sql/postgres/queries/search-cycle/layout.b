%layout CommonTable : line before search | cycle ;
