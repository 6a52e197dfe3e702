%layout OnDuplicateKey : line before, indent assignments ;
%layout ListedRows : indent rows ;
%layout AssignedRow : indent assignments ;
%layout RowCount : line before ;
%layout JoinedUpdate : line before "set", indent assignments, space before source ;
%layout JoinedDelete : space before source ;
