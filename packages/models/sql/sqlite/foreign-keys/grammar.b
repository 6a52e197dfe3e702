// REFERENCES and FOREIGN KEY.
%needs "../constraints" ;

%soft "key", "match", "cascade", "restrict", "no", "action", "initially", "deferred", "immediate" as IDENTIFIER ;

// On a column, other constraints may come between REFERENCES and DEFERRABLE.
ColumnConstraint : references=References :: ColumnForeignKey
                 | deferral=Deferral     :: ColumnDeferral ;
TableConstraint  : "foreign" "key" "(" columns=Names ")" references=References [ deferral=Deferral ]
                   :: TableForeignKey ;

References    : "references" table=Name [ "(" columns=Names ")" ] ( rules=ReferenceRule )* :: References ;
ReferenceRule : "on" event=( "delete" | "update" | "insert" ) action=ReferenceAction :: OnParentChange
              | "match" name=Name                                                    :: MatchRule ;
ReferenceAction : words=( "set" ( "null" | "default" ) | "cascade" | "restrict" | "no" "action" ) :: ReferenceAction ;
Deferral      : [ not="not" ] "deferrable" [ "initially" initially=( "deferred" | "immediate" ) ] :: Deferral ;
