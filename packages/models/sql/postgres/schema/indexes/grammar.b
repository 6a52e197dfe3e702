// CREATE INDEX and DROP INDEX.
%needs "../../../shared/name-lists", "../../queries/sources", "../options" ;

Command : CreateIndex
        | "drop" "index" [ concurrently="concurrently" ] [ ifExists="if" "exists" ] names=QualifiedNames
          [ behaviour=DropBehaviour ] :: DropIndex ;

CreateIndex : "create" [ unique="unique" ] "index" [ concurrently="concurrently" ]
              [ [ ifNotExists="if" "not" "exists" ] name=Name ] "on" [ only=Only ] table=TargetTable [ "*" ]
              [ "using" method=Name ] "(" columns=IndexColumns ")" [ "include" "(" included=IndexColumns ")" ]
              [ nulls=NullsDistinct ] [ "with" options=Options ] [ tablespace=Tablespace ] [ where=Where ] ;
%narrow CreateIndex : drop "*" with only ;

IndexColumns : IndexColumn ( "," IndexColumn )* ;
IndexColumn  : ( expression=( Name | Call | SpecialCall ) | "(" expression=Expr ")" ) [ "collate" collation=QualifiedName ]
               [ operatorClass=QualifiedName [ options=Options ] ] [ direction=( "asc" | "desc" ) ]
               [ "nulls" nulls=( "first" | "last" ) ] ;
NullsDistinct : "nulls" [ not="not" ] "distinct" ;
