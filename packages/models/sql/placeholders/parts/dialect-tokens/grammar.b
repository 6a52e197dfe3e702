// What only some dialects have. A dialect's own declaration comes later, and replaces this one.
%needs "../../../shared/base" ;
%before "../../../postgres/lexical/operators", "../../../postgres/lexical/parameters", "../../../sqlite/parameters",
  "../../../mysql/lexical/tokens" ;

%token PARAMETER, OPERATOR ;

Operand : PARAMETER :: Parameter ;
