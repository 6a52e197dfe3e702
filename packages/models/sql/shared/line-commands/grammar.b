// A script in which some commands end with their line, and need no semicolon.
%needs "../base" ;

%abstract LineCommand ;

Script : ( statements=LineCommand )* [ statements=Statement ]
         ( ";" ( statements=LineCommand )* [ statements=Statement ] )* :: Script ;

%label "a statement" LineCommand ;
