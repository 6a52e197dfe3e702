%layout SimpleSelect : line before "select" ;
