// FOR UPDATE and FOR SHARE.
%needs "../limit", "../name-lists" ;

Select : super [ locking=Locking ] :: Select ;

Locking      : ( locks=RowLock )+ :: Locking ;
RowLock      : "for" strength=LockStrength [ "of" targets=QualifiedNames ]
               [ wait="nowait" | wait="skip" "locked" ] :: RowLock ;
LockStrength : words+=( "update" | "share" ) ;
