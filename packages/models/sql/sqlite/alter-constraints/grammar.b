// Adding and dropping NOT NULL and CHECK constraints with ALTER TABLE, which only recent versions of SQLite can do.
%needs "../alter-table", "../constraints" ;

Alteration : "alter" [ "column" ] column=Name "set" "not" "null" [ onConflict=OnConflict ] :: SetNotNull
           | "alter" [ "column" ] column=Name "drop" "not" "null"                          :: DropNotNull
           | "add" [ "constraint" name=Name ] "check" "(" condition=Expr ")" [ onConflict=OnConflict ] :: AddCheck
           | "drop" "constraint" name=Name                                                 :: DropConstraint ;
