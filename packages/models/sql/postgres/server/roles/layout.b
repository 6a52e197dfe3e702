%layout PolicyTerms : line before, indent, merge, line before "using" | "with", indent "using" | "with" ;
