%layout JsonAggregate : space after "filter" | "over" ;
%layout JsonTable : tight after "json_table", line before definitions ;
