%layout Limit : line before ;
