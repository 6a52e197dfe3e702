%layout OrderBy : line before, indent terms ;
