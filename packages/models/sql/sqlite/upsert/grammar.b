// INSERT … ON CONFLICT. Only the last clause may go without a target.
%needs "../insert", "../update", "../order-by" ;

%soft "conflict", "do" as IDENTIFIER ;

InsertedRows   : super ( upserts=Upsert )* [ catchAll=CatchAllUpsert ] :: QueryRows ;
Upsert         : "on" "conflict" "(" target=OrderingTerms ")" [ where=Where ] action=UpsertAction :: Upsert ;
CatchAllUpsert : "on" "conflict" action=UpsertAction :: CatchAllUpsert ;
UpsertAction   : "do" "nothing"                                              :: DoNothing
               | "do" "update" "set" assignments=Assignments [ where=Where ] :: DoUpdate ;
