%layout PgTypeName : tight before "(" | dimensions ;
