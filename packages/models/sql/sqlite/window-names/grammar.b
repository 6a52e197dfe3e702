// INDEXED cannot name a window: SQLite takes OVER and WINDOW as keywords only before a word that is always a name.
%needs "../windows", "../index-hints" ;

%extend Call before over : !LOOKAHEAD("over" "indexed") ;
%extend SimpleSelect before windows : !LOOKAHEAD("window" "indexed") ;
