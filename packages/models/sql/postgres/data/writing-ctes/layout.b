%layout Change : line before statement ;
