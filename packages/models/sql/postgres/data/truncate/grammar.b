// TRUNCATE
%needs "../../../shared/name-lists", "../../queries/sources" ;

Command : "truncate" [ "table" ] targets=Truncated ( "," targets=Truncated )*
          [ identity=( "restart" | "continue" ) "identity" ]
          [ behaviour=DropBehaviour ] :: Truncate ;

Truncated : [ only=Only ] table=TargetTable [ "*" ] ;
%narrow Truncated : drop "*" with only ;
