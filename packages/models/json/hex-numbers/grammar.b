// 0xFF.
TOKEN : { <HEX_NUMBER: (<SIGN>)? "0" ["x", "X"] (<HEX_DIGIT>)+> }

require NumberValue ;

NumberValue : HEX_NUMBER :: HexNumber ;

%category number HEX_NUMBER ;
