%layout CreateTrigger : line before "for" | "when", break before "begin" | "end", indent condition ;
%layout Raise : tight before "(" ;
