// SELECT … INTO, LOCK IN SHARE MODE, and := in an expression.
%needs "../../../shared/locking", "../../expressions/types" ;

%extend SimpleSelect before from : [ into=Into ] ;
%extend Select before locking : [ into=Into ] ;
%extend Locking after locks : [ into=Into ] ;

Into : "into" ( "outfile" file=STRING [ CharsetWords charset=CharsetName ] format=FileFormat | "dumpfile" file=STRING
              | variables=( UserVariableName | Name ) ( "," variables=( UserVariableName | Name ) )* )
       // A statement has one INTO, and it is in no query that more follows.
       !LOOKAHEAD([ Locking ] ( "into" | "with" | ( ")" )+ ~( ")" | ";" ) ) | "union" | "except" | "intersect") ;
UserVariableName : USER_VARIABLE ;

FileFormat  : [ ( "fields" | "columns" ) ( fields=FieldFormat )+ ] [ "lines" ( lines=LineFormat )+ ] ;
FieldFormat : ( kind=( "terminated" | "escaped" ) | [ optionally="optionally" ] kind="enclosed" ) "by"
              value=( STRING | BIT_STRING ) ;
LineFormat  : kind=( "starting" | "terminated" ) "by" value=( STRING | BIT_STRING ) ;

RowLock : "lock" "in" "share" "mode" :: ShareLock ;
Operand : variable=USER_VARIABLE ":=" !LOOKAHEAD(LoneDefault) value=Expr :: VariableAssignment ;
