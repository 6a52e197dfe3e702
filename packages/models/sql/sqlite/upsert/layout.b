%layout Upsert, CatchAllUpsert : line before, fill before action ;
%layout Upsert : space before where ;
%layout QueryRows : merge ;
%layout DoUpdate : indent assignments ;
