// Operators of any spelling. One can end in + or - only if it holds a character that the standard's operators lack.
%needs "../../../shared/bitwise", "../../../shared/json-arrows", "../comments", "../parameters" ;

TOKEN : {
  <OPERATOR: (<OPERATOR_CHARACTER>)* <RARE_CHARACTER> (<OPERATOR_CHARACTER>)*
           | (<OPERATOR_CHARACTER>)+ ["*", "/", "<", ">", "="]> %end(operatorEnd)
| <#OPERATOR_CHARACTER: ["+", "-", "*", "/", "<", ">", "="] | <RARE_CHARACTER>>
| <#RARE_CHARACTER: ["~", "!", "@", "#", "%", "^", "&", "|", "`", "?"]>
}

// Those with a meaning of their own in the shared layers are operators like any other here.
%token OTHER_OPERATOR ;
%label "an operator" OTHER_OPERATOR ;
%soft OPERATOR, "==", "||", "&", "|", "<<", ">>", "~", "->", "->>" as OTHER_OPERATOR ;
%narrow Equality : drop "==" ;

// A layer may make ? a parameter, and it is then no prefix.
Operand : left=Operand operator=( OPERATOR | "==" | "~" | QualifiedOperator ) right=Operand :: Operation %left 60
        | !LOOKAHEAD("~" | PARAMETER) operator=( OTHER_OPERATOR | QualifiedOperator ) operand=Operand   :: PrefixOperation %left 60
        | left=Operand "^" right=Operand                                                    :: Power %left 90 ;

QualifiedOperator : "operator" "(" name=OperatorName ")" ;
OperatorName      : ( path=Name "." )* symbol=OperatorSymbol ;
OperatorSymbol    : symbol=( OTHER_OPERATOR | "+" | "-" | "*" | "/" | "%" | "^" | "<" | ">" | "=" | "<=" | ">=" | "<>"
                    | "!=" ) ;

%category operator OPERATOR ;
