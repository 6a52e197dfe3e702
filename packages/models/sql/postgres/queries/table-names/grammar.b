// For tables(): a name without quotes is in lower case, and one with quotes is exact. RECURSIVE makes all WITH tables see each other.
%needs "../../../shared/ordered-ctes" ;
