// For tables(): a recursive WITH table sees itself only after its last UNION. Anywhere else its name is the real table.
%needs "../../../shared/ordered-ctes", "../../../shared/set-operations", "../names" ;
