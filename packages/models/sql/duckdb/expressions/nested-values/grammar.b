// Lists, list comprehensions, structs and maps; slices with a step; and selectors and method calls on any value.
%needs "../../../shared/default-values", "../../../shared/calls", "../../../postgres/expressions/casts",
  "../../../postgres/expressions/selectors" ;

Operand : [ "array" ] "[" [ elements=Exprs [ "," ] ] "]"                                    :: ListValue
        | "[" element=Expr "for" variables=Names "in" list=Expr [ "if" condition=Expr ] "]" :: ListComprehension
        | "{" entries=StructEntry ( "," entries=StructEntry )* [ "," ] "}"                :: StructValue
        | "map" "{" [ entries=MapEntry ( "," entries=MapEntry )* [ "," ] ] "}"            :: MapValue
        | operand=Operand selectors+=Selector                                             :: Selection %left 130 ;

StructEntry : key=( Name | STRING ) ":" value=Expr ;
MapEntry    : key=Expr ":" value=Expr ;

%extend DefaultValue after "default" : !LOOKAHEAD("." | "[") ;
%remove AllFields ;
// After a type, a bracket belongs to the type.
%extend PgCast after typeName : !LOOKAHEAD("[") ;

Subscript : super :: Element
          | super :: Slice
          | "[" [ from=Expr ] ":" [ to=Expr | "-" ] ":" [ step=Expr ] "]" ::+ Slice ;
Operand   : "(" operand=Expr ")" "." "*" LOOKAHEAD("," | "from" | ")") :: Expansion ;
Selector  : "." name=Name "(" [ args=Arguments ] ")" :: MethodCall ;
