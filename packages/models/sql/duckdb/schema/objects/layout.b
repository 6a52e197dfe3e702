%layout Macro : indent value | query ;
%layout CreateMacro : tight after name ;
%layout Settings : space before ;
