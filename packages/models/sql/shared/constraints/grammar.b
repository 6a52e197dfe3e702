// The constraints that are alike in every dialect.
%needs "../create-table" ;

ColumnConstraint : [ name=ConstraintName ] "not" "null"                   :: ColumnNotNull
                 | [ name=ConstraintName ] "null"                         :: ColumnNullable
                 | [ name=ConstraintName ] "unique"                       :: ColumnUnique
                 | [ name=ConstraintName ] "primary" "key"                :: ColumnPrimaryKey
                 | [ name=ConstraintName ] "check" "(" condition=Expr ")" :: ColumnCheck
                 | [ name=ConstraintName ] references=References          :: ColumnForeignKey
                 | "collate" collation=QualifiedName                      :: ColumnCollation ;

TableConstraint : [ name=ConstraintName ] "check" "(" condition=Expr ")"                           :: TableCheck
                | [ name=ConstraintName ] "foreign" "key" "(" columns=Names ")" references=References :: TableForeignKey ;

ConstraintName  : "constraint" name=Name :: ConstraintName ;
References      : "references" table=QualifiedName [ "(" columns=Names ")" ]
                  [ "match" match=( "full" | "partial" | "simple" ) ] [ rules=ReferenceRule [ rules=ReferenceRule ] ] ;
ReferenceRule   : "on" event=( "delete" | "update" ) action=ReferenceAction :: OnParentChange ;
ReferenceAction : words=( "set" ( "null" | "default" ) | "cascade" | "restrict" | "no" "action" ) :: ReferenceAction ;
