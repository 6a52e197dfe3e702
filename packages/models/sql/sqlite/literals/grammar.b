// x'00ff', 0xff, 1_000 and CURRENT_TIME.
%needs "../core" ;

TOKEN : {
  <NUMBER: <DECIMAL> | "0x" (<HEX_DIGIT>)+ ("_" (<HEX_DIGIT>)+)*>
| <#DIGITS: (<DIGIT>)+ ("_" (<DIGIT>)+)*>
| <#HEX_DIGIT: ["0"-"9", "a"-"f"]>

| <BLOB: "x'" (<HEX_DIGIT> <HEX_DIGIT>)* "'">
  // No rule takes this: x'f' is a mistake, not x AS 'f'.
| <MALFORMED_BLOB: "x'" (~["'"])* "'">
}

%soft "current_date", "current_time", "current_timestamp" as IDENTIFIER ;

Literal : BLOB                                                            :: BlobLiteral
        | keyword=( "current_date" | "current_time" | "current_timestamp" ) :: CurrentTime ;

%category string BLOB ;

// CURRENT_TIME is the time, and a name only where it can be nothing else.
%ambiguous IDENTIFIER ;
