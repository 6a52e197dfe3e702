%layout ColumnConstraint, TableConstraint : space after "primary" ;
%layout TableBody : merge columns | constraints ;
