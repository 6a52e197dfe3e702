// Routines in another language: LANGUAGE JAVASCRIPT AS $$ … $$
%needs "../stored-programs" ;

// The pattern is longer than the name that starts here, so it is tried first. Anywhere but as a body, it gives way to that name.
TOKEN : { <EXTERNAL_CODE: "$" (<NAME_PART>)* "$" (<NAME_PART>)* (~["a"-"z", "0"-"9", "_", "$", "\u0080"-"\u{10ffff}"])>
          %end(externalCodeEnd) }

FunctionTrait : name="language" language=Name ;
RoutineBody   : ExternalBody ;
ExternalBody  : "as" code=( EXTERNAL_CODE | STRING ) ;

// Such a body needs its language.
%extend CreateFunction before options : !LOOKAHEAD(( !LOOKAHEAD("language" Name) FunctionTrait )* "as") ;

%category string EXTERNAL_CODE ;
