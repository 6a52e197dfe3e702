// PostgreSQL's x::type. It binds tighter than every other operator.
// So that $1::int is a cast, parameters lose their Tcl forms.
%needs "../core" ;

TOKEN : { <#PARAMETER_NAME: (<NAME_START> | <DIGIT>)+> }

%soft "precision", "varying", "with", "without", "time", "zone" as IDENTIFIER ;

Operand : operand=Operand "::" typeName=PgTypeName :: PgCast %left 120 ;

// Unlike SQLite's type names it is not any run of words, because an alias may follow.
PgTypeName : [ schema=Identifier "." ] name=Identifier [ suffix=( "precision" | "varying" ) ]
             [ "(" sizes=NUMBER [ "," sizes=NUMBER ] ")" ] [ zone=( "with" | "without" ) "time" "zone" ]
             ( dimensions="[]" )* :: PgTypeName ;
