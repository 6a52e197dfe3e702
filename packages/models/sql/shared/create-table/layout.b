%layout TableDefinition : space before ;
%layout ColumnDefinition : space before typeName ;
