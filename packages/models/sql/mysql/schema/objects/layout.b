%layout AlterView : line before query | "with" ;
%layout Definer : space around "=" ;
