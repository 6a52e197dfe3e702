// ORDER BY
%needs "../core", "../../shared/order-by", "../../shared/nulls-order" ;

%soft "by", "asc", "desc", "nulls", "first", "last" as IDENTIFIER ;
