// CAST (x AS type), and type names: any words, and up to two sizes.
%needs "../core" ;

%soft "cast" as IDENTIFIER ;

Operand  : "cast" "(" operand=Expr "as" [ typeName=TypeName ] ")" :: Cast ;
TypeName : ( words=( IDENTIFIER | QUOTED_NAME | STRING ) )+
           [ "(" sizes=TypeSize [ "," sizes=TypeSize ] ")" ] :: TypeName ;
TypeSize : [ sign=( "+" | "-" ) ] NUMBER :: TypeSize ;
