%layout Cast, TypeName : tight before "(" ;
%layout TypeSize : tight after sign ;
