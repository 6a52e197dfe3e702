%layout Options, Definition : space before ;
%layout ColumnType : tight around "%" ;
