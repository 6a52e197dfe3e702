%layout DeclareCursor : line before query ;
