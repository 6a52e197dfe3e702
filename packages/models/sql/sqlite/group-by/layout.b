%layout GroupBy : indent terms ;
