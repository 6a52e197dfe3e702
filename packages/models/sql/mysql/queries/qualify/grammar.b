// QUALIFY, which filters rows by the results of window functions.
%needs "../../../shared/windows", "../../expressions/operators" ;

// The option is lazy, and its names are not the obvious ones, so a user's own QUALIFY layer still reads the clause.
SelectCore   : super ( windowFilter=WindowFilter )?? :: SimpleSelect ;
WindowFilter : "qualify" !LOOKAHEAD(LoneDefault) condition=Expr ;

%soft "qualify" as IDENTIFIER ;
