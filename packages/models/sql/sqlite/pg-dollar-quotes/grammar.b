// PostgreSQL's $$text$$ and $tag$text$tag$. No pattern can match a closing tag to its opening one,
// so the token here is the opening tag alone, and lexer.ts lengthens it.
%needs "../core" ;

TOKEN : {
  <DOLLAR_STRING: "$" (<NAME_START> (<NAME_START> | <DIGIT>)*)? "$">

  // A parameter's name no longer holds $, nor the Tcl forms.
| <#PARAMETER_NAME: (<NAME_START> | <DIGIT>)+>
}

Literal : DOLLAR_STRING :: DollarString ;

%category string DOLLAR_STRING ;
