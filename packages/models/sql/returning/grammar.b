// RETURNING
require Insert, Update, Delete, ResultColumns ;

Insert    : super [ returning=Returning ] :: Insert ;
Update    : super [ returning=Returning ] :: Update ;
Delete    : super [ returning=Returning ] :: Delete ;
Returning : "returning" columns=ResultColumns :: Returning ;
