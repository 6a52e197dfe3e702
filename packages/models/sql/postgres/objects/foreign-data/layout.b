%layout ForeignOptions, OptionChanges : fill before ;
%layout CreateForeignTable : line before "server" | options ;
