// CASE … WHEN … THEN … ELSE … END
%needs "../core", "../../shared/case" ;

%soft "end" as IDENTIFIER ;
