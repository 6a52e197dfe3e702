%layout SimpleSelect : line before "into" ;
