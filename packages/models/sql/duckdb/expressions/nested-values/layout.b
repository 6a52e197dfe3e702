%layout ListValue : tight after "array" ;
%layout ListComprehension : line before "for" | "if" ;
%layout StructValue, MapValue : soft after "{", soft before "}" ;
%layout MethodCall : tight before "(" ;
