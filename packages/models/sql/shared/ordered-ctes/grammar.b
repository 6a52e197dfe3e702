// For tables(): a WITH table is seen only after its definition, and with RECURSIVE inside it too.
%needs "../table-usage" ;
