// DELETE
require DataStatement, TargetTable, IndexHint, Where, Name ;

DataStatement : Delete ;
Delete        : "delete" "from" table=TargetTable [ "as" alias=Name ] [ hint=IndexHint ] [ where=Where ] :: Delete ;
