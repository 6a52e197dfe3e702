%layout CreateSchema : line before elements, indent elements ;
