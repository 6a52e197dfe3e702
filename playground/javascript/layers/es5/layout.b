// Most of the layout is the default one. A statement may end with no semicolon, so it must be said that each starts a line.
%layout Program, Block, FunctionBody, Case : break before statements ;
%layout Case : indent statements ;
%layout Switch : break before cases ;
%layout Block, FunctionBody, Switch : break before "}" ;

%layout If, While, With, For, ForIn, DoWhile : indent consequent | alternate | body ;
%layout If, While, With, For, ForIn, DoWhile, Labelled : space before Block ;
%layout If : break before "else", space before If, space after Block ;
%layout DoWhile : space after Block ;
%layout Labelled : space before body ;
%layout Var, For : space after "var" ;
%layout Return, Throw, New : space before value | callee ;

%layout Arguments : tight before ;
%layout Index : tight before "[" ;
%layout Conditional : indent "?" | ":", line before "?" | ":" ;
