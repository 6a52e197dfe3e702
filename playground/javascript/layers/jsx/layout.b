// White space between tags is text, and so stays as it is.
%layout Element : tight around "/", tight between content ;
%layout TagName : tight between ;
%layout NamedAttribute : tight around "=" ;
%layout NamedAttribute, SpreadAttribute, Embedded : tight after "{", tight before "}" ;
%layout EmptyElement : space before "/" ;
%layout FullElement, Fragment : tight before content | "<" ;
