// tables(), by SQLite's rules for names.
%needs "../ctes", "../../shared/table-usage" ;
