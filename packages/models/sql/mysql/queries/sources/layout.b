%layout JsonTable : tight before "(", line before definitions ;
