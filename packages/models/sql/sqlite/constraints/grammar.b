// Constraints on columns and tables.
%needs "../create-table", "../order-by" ;

%soft "key", "asc", "desc", "conflict", "rollback", "abort", "fail", "ignore", "replace" as IDENTIFIER ;

ColumnDefinition : super ( constraints=ColumnConstraint )* :: ColumnDefinition ;

// SQLite lets the commas between table constraints be left out.
TableBody : super [ "," constraints=TableConstraint ( [ "," ] constraints=TableConstraint )* ] :: TableBody ;

// A name belongs to the constraint after it, and SQLite does not mind if there is none.
ColumnConstraint
  : "constraint" name=Name                                                      :: ColumnConstraintName
  | "primary" "key" [ direction=( "asc" | "desc" ) ] [ onConflict=OnConflict ]
    [ autoincrement="autoincrement" ]                                           :: ColumnPrimaryKey
  | "not" "null" [ onConflict=OnConflict ]                                      :: ColumnNotNull
  | "null" [ onConflict=OnConflict ]                                            :: ColumnNullable
  | "unique" [ onConflict=OnConflict ]                                          :: ColumnUnique
  | "check" "(" condition=Expr ")"                                              :: ColumnCheck
  | "default" ( "(" value=Expr ")" | [ sign=( "+" | "-" ) ] value=Literal | value=Identifier ) :: ColumnDefault
  | "collate" collation=( Identifier | StringName )                             :: ColumnCollation ;

TableConstraint
  : "constraint" name=Name                                           :: TableConstraintName
  | "primary" "key" "(" columns=OrderingTerms [ autoincrement="autoincrement" ] ")"
    [ onConflict=OnConflict ]                                        :: TablePrimaryKey
  | "unique" "(" columns=OrderingTerms ")" [ onConflict=OnConflict ] :: TableUnique
  | "check" "(" condition=Expr ")" [ onConflict=OnConflict ]         :: TableCheck ;

OnConflict : "on" "conflict" resolution=( "rollback" | "abort" | "fail" | "ignore" | "replace" ) :: OnConflict ;

// DEFAULT CURRENT_TIME is the time.
%ambiguous IDENTIFIER ;
