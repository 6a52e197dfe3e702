// A function in another database, named and VARIADIC arguments, WITHIN GROUP and FILTER.
%needs "../../../shared/calls" ;
%before "../../../shared/window-calls" ;

Argument : ( !LOOKAHEAD(COLUMN_WORD) name=Name | name=FunctionWord ) ( "=>" | ":=" ) value=Expr :: NamedArgument
         | "variadic" !LOOKAHEAD("variadic") value=Argument !LOOKAHEAD(",") :: VariadicArgument ;

Call : super [ "within" "group" "(" withinGroup=OrderBy ")" ] [ "filter" "(" filter=Where ")" ] :: Call ;

%extend Call before schema : [ catalog=Name "." ] ;
%narrow Call : drop catalog without schema ;
