%layout Qualify : line before, indent condition ;
%layout SimpleSelect : line before "using" ;
%layout Sample : tight after method ;
