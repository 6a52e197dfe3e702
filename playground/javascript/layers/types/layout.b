%layout Annotation : tight before, space after ":" ;
%layout TypeArguments, TypeParameters : tight before ;
%layout Signature, Arguments : tight before "(" ;
%layout ArrayType : tight before "[" ;
