%layout GroupBy : line before ;
%layout Having : line before, indent condition ;
