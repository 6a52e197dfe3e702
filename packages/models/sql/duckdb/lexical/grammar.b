// DuckDB's parameters, #1, **, // and Unicode spaces. A name may follow a number at once.
%needs "../../postgres/lexical/strings", "../../postgres/lexical/operators", "../../postgres/lexical/parameters",
  "../../shared/quantified" ;

SKIP : { <SPACE: ([" ", "\t", "\n", "\f", "\r", "\u00a0", "\u2000"-"\u200f", "\u202f", "\u205f", "\u2060", "\u3000",
       "\ufeff"])+> }

TOKEN : {
  <#DIGITS: <DIGIT> (("_")? <DIGIT>)*>
| <#MALFORMED_NUMBER: <DECIMAL>>
| <#NAME_START: ["a"-"z", "_", "\u0080"-"\u009f", "\u00a1"-"\u1fff", "\u2010"-"\u202e", "\u2030"-"\u205e",
                "\u2061"-"\u2fff", "\u3001"-"\ufefe", "\uff00"-"\u{10ffff}"]>
| <#RARE_CHARACTER: ["~", "!", "@", "%", "^", "&", "|", "`"]>
| <PARAMETER: "?" (<DIGIT>)* | "$" (<DIGIT>)+ | "$" <NAME_START> (<NAME_START> | <DIGIT>)*>
}

Operand : "#" position=NUMBER                     :: PositionalColumn
        | left=Operand "**" right=Operand         ::+ Power %left 90
        | left=Operand operator="//" right=Operand ::+ Multiplicative %left 80
        | left=Operand operator="**" set=QuantifiedSet ::+ Quantified %left 90
        | left=Operand operator="//" set=QuantifiedSet ::+ Quantified %left 80 ;

// "!" is an operator like any other. It is the factorial only where no operand follows, so 3! - 1 is 3 ! (-1).
%soft "!" as OTHER_OPERATOR ;
Operand : left=Operand operator="!" right=Operand ::+ Operation %left 60
        | operand=Operand "!" !LOOKAHEAD("+" | "-" | "*" | "[" | ".") :: Factorial %left 60 ;
