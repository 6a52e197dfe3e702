// INDEXED BY and NOT INDEXED.
%needs "../core" ;

%soft "by" as IDENTIFIER ;

SourceItem : super [ hint=IndexHint ] :: TableSource ;
IndexHint  : "indexed" "by" index=Name :: IndexedBy
           | "not" "indexed"           :: NotIndexed ;

// A name too, but never an alias without AS.
%reserved "indexed" ;
Word : "indexed" :: IndexedWord ;
