%layout With : space before definitions ;
%layout CommonTables : line after "," ;
%layout CommonTable : space before "as" ;
%layout WithStatement : line before statement ;
%layout WithQuery : line before select ;
