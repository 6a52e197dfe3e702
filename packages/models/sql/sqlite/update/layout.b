%layout Update : line before "set", indent assignments ;
