// DELETE
%needs "../index-hints" ;

DataStatement : Delete ;
Delete        : "delete" "from" table=TargetTable [ "as" alias=Name ] [ hint=IndexHint ] [ where=Where ] :: Delete ;
