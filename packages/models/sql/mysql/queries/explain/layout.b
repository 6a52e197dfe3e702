%layout Explain : line before command ;
