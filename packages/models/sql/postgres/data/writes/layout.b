%layout Update, Delete : line before "where" ;
%layout Delete : line before "using", space after "using" ;
