// LIMIT count OFFSET offset, and LIMIT offset, count.
%needs "../core", "../../shared/limit", "../../shared/comma-limit" ;

%soft "offset" as IDENTIFIER ;
