%layout Compound : merge Compound, line before operator | right ;
