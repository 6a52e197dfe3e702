// FROM json_each(x)
require SourceItem, QualifiedName, Exprs, Alias ;

SourceItem    : call=TableFunction [ alias=Alias ] :: FunctionSource ;
TableFunction : name=QualifiedName "(" [ args=Exprs ] ")" :: TableFunction ;
