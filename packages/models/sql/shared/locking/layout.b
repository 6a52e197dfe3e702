%layout Locking : line before ;
