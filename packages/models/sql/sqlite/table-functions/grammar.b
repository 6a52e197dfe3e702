// FROM json_each(x)
%needs "../core" ;

SourceItem    : call=TableFunction [ alias=Alias ] :: FunctionSource ;
TableFunction : name=QualifiedName "(" [ args=Exprs ] ")" :: TableFunction ;
