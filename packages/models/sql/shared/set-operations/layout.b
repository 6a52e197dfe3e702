%layout Compound : line before operator | right ;
