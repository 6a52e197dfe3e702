// Options of COPY that are expressions, COPY FROM DATABASE, EXPORT and IMPORT.
%needs "../../../postgres/lexical/parameters", "../../../postgres/data/copy" ;

CopyFile  : !LOOKAHEAD(Name "." Name ".") name=( QualifiedName | PARAMETER ) | "(" name=Expr ")" ;
// A value is an expression, and a list of them is a row. The field for a list stays, and is always null.
%remove CopyValue ;
CopyValue : value=Expr | "(" values=SettingValues ")" ;
%narrow CopyValue : drop values ;

Command : "copy" "from" "database" from=Name "to" to=Name [ "(" part=( "schema" | "data" ) ")" ] :: CopyDatabase
        | "export" "database" [ name=Name "to" ] folder=STRING options=CopyOptions              :: ExportDatabase
        | "import" "database" folder=STRING                                                     :: ImportDatabase ;

OldCopyOption : name="partition" "by" ( !LOOKAHEAD(( Name "," )* STRING) columns=Names | "*" ) ;
