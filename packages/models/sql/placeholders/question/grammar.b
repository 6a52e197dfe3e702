// ? and ?1, and ?? for a name, as in JDBC, knex and mysql2. After a value, PostgreSQL's operators stay operators.
%needs "../parts/question-names" ;

TOKEN : { <"?"> | <NUMBERED_PLACEHOLDER: "?" (<DIGIT>)+> }
%soft NUMBERED_PLACEHOLDER as LITERAL_PLACEHOLDER ;
%soft "?" as PARAMETER ;
%soft "?", "??" as OPERATOR ;

%ambiguous NUMBERED_PLACEHOLDER ; // SQLite and DuckDB have it already

%category identifier NUMBERED_PLACEHOLDER ;
