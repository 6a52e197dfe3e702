// FOR NO KEY UPDATE, FOR KEY SHARE, and a lock before the limit.
%needs "../../../shared/locking" ;

LockStrength : words=( "no" "key" "update" | "key" "share" ) ;
Locking      : "for" "read" "only" ::+ Locking ;
Locking      : super [ limit=Limit ] :: Locking ;
