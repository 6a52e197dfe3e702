// For tables(): a table's new name, and the table of an index or a trigger, are given with the schema that they are in.
%needs "../table-usage", "../alter-table", "../indexes", "../triggers" ;
