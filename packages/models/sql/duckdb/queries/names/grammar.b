// A string as the name of a table, an alias or a listed column, and an alias before a colon. A keyword is no alias without AS.
%needs "../../../postgres/queries/labels", "../../../postgres/queries/sources", "../../../shared/ctes" ;

ResultColumn : name=Name ":" expression=Expr :: NamedColumn ;
Label        : "as" name=StringLabel ::+ Label ;
StringLabel  : STRING ;
Names        : ListedName ( "," ListedName )* ;
ListedName   : Name | StringLabel ;
%label "a name" ListedName ;

SourceTable : name=StringLabel ::+ SourceTable ;
BareTarget  : name=StringLabel ::+ BareTarget ;
Alias       : "as" name=StringLabel ::+ Alias ;
SourceItem  : name=( Name | StringLabel ) ":" source=SourceItem :: NamedSource ;
CommonTable : name=StringLabel [ "(" columns=Names ")" ] "as" "(" query=Query ")" ::+ CommonTable ;
