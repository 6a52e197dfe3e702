// The dot commands of the sqlite3 shell, such as .mode csv
%needs "../core", "../../shared/dot-commands" ;
