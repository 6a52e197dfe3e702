// In SQL a name before parentheses is seldom a call. The layers for calls and types say where it is.
%layout AstNode : space before "(", space after "not" ;
// A clause starts a line when its statement does not fit on one, and its content is indented when that does not fit either.
%layout SimpleSelect : indent columns ;
%layout Select : merge body ;
%layout From : line before, merge, space before source ;
%layout Where : line before, indent condition ;
%layout Alias : space after "as" ;
