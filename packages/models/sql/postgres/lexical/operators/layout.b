%layout QualifiedOperator : tight before "(" ;
%layout PrefixOperation : space after operator ;
