// TABLESAMPLE
%needs "../sources" ;

// The option is lazy, and its names are not the obvious ones, so a user's own TABLESAMPLE layer still reads the clause.
SourceItem  : super ( rowSampling=RowSampling )?? :: TableSource ;
RowSampling : "tablesample" method=( "system" | "bernoulli" ) "(" LOOKAHEAD(( NUMBER | "?" | USER_VARIABLE ) ")")
              percentage=Operand ")" ;

%soft "tablesample", "bernoulli" as IDENTIFIER ;
