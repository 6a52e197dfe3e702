// ORDER BY and LIMIT on UPDATE and DELETE, which SQLite has when built with SQLITE_ENABLE_UPDATE_DELETE_LIMIT.
%needs "../update", "../delete", "../order-by", "../limit" ;

Update : super [ orderBy=OrderBy ] [ limit=Limit ] :: Update ;
Delete : super [ orderBy=OrderBy ] [ limit=Limit ] :: Delete ;
