%layout FetchLimit : line before "fetch" ;
