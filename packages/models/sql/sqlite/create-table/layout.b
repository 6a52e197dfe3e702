%layout TableDefinition : space before ;
%layout TableBody : merge ;
%layout ColumnDefinition : space before typeName ;
%layout QueryDefinition : line before query ;
