// MySQL takes a built-in function's name for a plain name if a space follows it.
%layout SpecialCall : tight before "(" ;
