// Each join starts a line as the clauses do. Tables with commas between them fill their lines.
%layout Join : merge, space before right, fill before constraint ;
%layout KeywordJoin, BareJoin : line before ;
%layout Join : fill after CommaJoin ;
%layout On : space before condition ;
