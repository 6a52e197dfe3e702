// CREATE INDEX and DROP INDEX.
%needs "../order-by" ;

%soft "if" as IDENTIFIER ;

Command : "create" [ unique="unique" ] "index" [ ifNotExists="if" "not" "exists" ] name=QualifiedName
          "on" table=BareTarget "(" columns=OrderingTerms ")" [ where=Where ] :: CreateIndex
        | "drop" "index" [ ifExists="if" "exists" ] name=QualifiedName        :: DropIndex ;
