%layout Returning : line before, indent columns ;
