// PRAGMA
%needs "../core" ;

%soft "pragma" as IDENTIFIER ;

Command     : "pragma" name=QualifiedName [ ( "=" | "==" ) value=PragmaValue | "(" value=PragmaValue ")" ] :: Pragma ;
PragmaValue : [ sign=( "+" | "-" ) ] NUMBER          :: PragmaNumber
            | name=Name                              :: PragmaName
            | word=( "on" | "delete" | "default" )   :: PragmaKeyword ;
