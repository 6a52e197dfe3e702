%layout ColumnConstraint, TableConstraint : space after "primary" | "foreign" ;
%layout References : space before table ;
%layout ReferenceRule : space between ;
