// No "(" here is tight: a routine may have the name of a built-in function, and MySQL would then take it for a call.
%layout CreateFunction : line before "returns" | options | body ;
%layout CreateTrigger : line before timing | "for" | body ;
%layout CreateEvent, AlterEvent : line before schedule | completion | "do" ;
%layout Block, Loop, While, Repeat : space after ":" ;
%layout Block : break before "end" ;
%layout If : space before branches, break before "elseif" | "else" | "end" ;
%layout CaseStatement : space before branches, break before "when" | "else" | "end", indent "when" | "else" ;
%layout Repeat : break before "end" ;
%layout While, Repeat : space before condition ;
%layout ProgramBranch : space before "then" ;
%layout DeclareCursor : indent query ;
%layout DeclareHandler : indent body ;
