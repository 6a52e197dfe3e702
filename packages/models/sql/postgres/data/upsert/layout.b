%layout Upsert : line before, space before where, fill before action ;
%layout DoUpdate : indent assignments ;
