// JSON, as RFC 8259 defines it. Other layers widen the tokens by replacing the private patterns.
// SINGLE_QUOTED and WITHIN_LINE are unused here: one layer uses each and another widens it, in either order.
options { DEFAULT_TRIVIA = false; } options

SKIP : { <SPACE: ([" ", "\t", "\n", "\r"])+> }

TOKEN : {
  <STRING: <DOUBLE_QUOTED>>
| <#DOUBLE_QUOTED: "\"" (<UNESCAPED> | "'" | <ESCAPE>)* "\"">
| <#SINGLE_QUOTED: "'" (<UNESCAPED> | "\"" | "\\'" | <ESCAPE>)* "'">
| <#UNESCAPED: ~["\"", "'", "\\", "\u0000"-"\u001f"]>
| <#ESCAPE: "\\" (["\"", "\\", "/", "b", "f", "n", "r", "t"] | "u" (<HEX_DIGIT>){4})>
| <#HEX_DIGIT: ["0"-"9", "a"-"f", "A"-"F"]>

| <NUMBER: (<SIGN>)? <MANTISSA> (["e", "E"] (["+", "-"])? (<DIGIT>)+)?>
| <#SIGN: "-">
| <#MANTISSA: <WHOLE> ("." (<DIGIT>)+)?>
| <#WHOLE: "0" | ["1"-"9"] (<DIGIT>)*>

| <#WITHIN_LINE: ~["\n", "\r"]>
}

Value : "{" [ members=Members ] "}"   :: ObjectValue
      | "[" [ elements=Elements ] "]" :: ArrayValue
      | STRING                        :: StringValue
      | NumberValue
      | "true"                        :: TrueValue
      | "false"                       :: FalseValue
      | "null"                        :: NullValue ;

NumberValue : NUMBER :: DecimalNumber ;

Members  : Member ( "," Member )* ;
Member   : key=STRING ":" value=Value :: Member ;
Elements : Value ( "," Value )* ;

%category string STRING ;
%category number NUMBER ;
