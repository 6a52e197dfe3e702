%layout Selector : tight before ;
%layout Slice : tight around ":" ;
%layout QueryArray : tight before "(" ;
