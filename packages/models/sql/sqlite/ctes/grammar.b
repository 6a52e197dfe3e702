// WITH, before a statement or a nested query.
%needs "../core", "../../shared/ctes", "../../shared/materialized-ctes" ;

%soft "with", "recursive", "materialized" as IDENTIFIER ;
