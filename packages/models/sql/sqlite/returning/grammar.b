// RETURNING
%needs "../insert", "../update", "../delete" ;
%before "../limited-writes" ;

Insert    : super [ returning=Returning ] :: Insert ;
Update    : super [ returning=Returning ] :: Update ;
Delete    : super [ returning=Returning ] :: Delete ;
Returning : "returning" columns=ResultColumns :: Returning ;
