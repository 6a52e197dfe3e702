// GENERATED ALWAYS AS (…) STORED. To SQLite's parser, STORED and VIRTUAL are just names here.
%needs "../constraints" ;

%soft "generated" as IDENTIFIER ;

ColumnConstraint : [ "generated" "always" ] "as" "(" expression=Expr ")" [ storage=IDENTIFIER ] :: Generated ;

// A name, but not %soft: the column's type would then take GENERATED ALWAYS as two more of its words.
%reserved "always" ;
Identifier : "always" :: AlwaysName ;
