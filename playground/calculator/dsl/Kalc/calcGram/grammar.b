// Postfix sums: the operands come first, as in 1 3 +

TOKEN : { <INTEGER: (<DIGIT>)+> }

Actions : (Action)+ ;

Action
  : INTEGER :: Push
  | "+"     :: Plus
  ;
