// MySQL's comments, strings, numbers, names and variables.
%needs "../../../shared/base" ;

SKIP : {
  <SPACE: ([" ", "\t", "\n", "\u000b", "\f", "\r"])+>
  // Two dashes start a comment only before a space.
| <LINE_COMMENT: <MYSQL_HASH_COMMENT> | "--" (["\u0000"-"\t", "\u000b"-" ", "\u007f"] (~["\n"])* | "\n" | <EOF>)>
| <#MYSQL_HASH_COMMENT: "#" (~["\n"])*>
| <BLOCK_COMMENT: "/*" (~["*", "!", "m"] | "m" ~["*", "!"] | ("m")? ("*")+ ~["*", "/"]) <COMMENT_REST> | "/*" ("m")?
  ("*")+ "/">
| <#COMMENT_REST: (~["*"] | ("*")+ ~["*", "/"])* ("*")+ "/">
}

TOKEN : {
  // The server runs what such a comment holds, so it is no comment here. By itself, no rule takes it.
  // For MySQL, a sixth digit is part of the version only before a space.
  <EXECUTABLE_COMMENT: "/*m!" ((<DIGIT>){5,6})? | "/*!" ((<DIGIT>){5} | (<DIGIT>){6} [" ", "\t"-"\r"])?>

| <STRING: "'" (~["'", "\\"] | "''" | "\\" ~[])* "'" | "\"" (~["\"", "\\"] | "\"\"" | "\\" ~[])* "\"">
| <QUOTED_NAME: "`" (~["`"] | "``")* "`">
| <NATIONAL_STRING: "n'" (~["'", "\\"] | "''" | "\\" ~[])* "'">
| <BIT_STRING: "x'" (<HEX_DIGIT> <HEX_DIGIT>)* "'" | "b'" (["0", "1"])* "'">
| <MALFORMED_BITS: ["x", "b"] "'" (~["'"])* "'">
| <#HEX_DIGIT: ["0"-"9", "a"-"f"]>

| <#MALFORMED_NUMBER: <DECIMAL>>
| <IDENTIFIER: <NAME_START> (<NAME_PART>)* | (<DIGIT>)+ <NAME_START> (<NAME_PART>)*>
| <#NAME_START: ["a"-"z", "_", "$", "\u0080"-"\u{10ffff}"]>

| <USER_VARIABLE: "@" ((<NAME_PART> | ".")+ | <STRING> | <QUOTED_NAME>)>
| <SYSTEM_VARIABLE: "@@" <VARIABLE_PART> ("." <VARIABLE_PART>)*>
| <#VARIABLE_PART: (<NAME_PART>)+ | <QUOTED_NAME>>
| <CHARSET_NAME: "_" ("armscii8" | "ascii" | "big5" | "binary" | "cp" (<DIGIT>){3,4} | "dec8" | "eucjpms" | "euckr"
  | "gb18030"
    | "gb2312" | "gbk" | "geostd8" | "greek" | "hebrew" | "hp8" | "keybcs2" | "koi8r" | "koi8u" | "latin"
      ["1", "2", "5", "7"]
    | "macce" | "macroman" | "sjis" | "swe7" | "tis620" | "ucs2" | "ujis" | "utf16" ("le")? | "utf32" | "utf8"
      ("mb3" | "mb4")?)>
}

TOKEN [MATCH_CASE] : { <BIT_NUMBER: "0x" (["0"-"9", "a"-"f", "A"-"F"])+ | "0b" (["0", "1"])+> as BIT_STRING }

Literal : strings=STRING ( strings=STRING )+                                    :: JoinedString
        | charset=CHARSET_NAME ( ( strings=STRING )+ | bits=BIT_STRING )        :: IntroducedString
        | NATIONAL_STRING ( strings=STRING )*                                   :: NationalString
        | BIT_STRING                                                            :: BitStringLiteral
        | typeName=( "date" | "time" | "timestamp" ) STRING                     :: TypedLiteral ;

Operand : PARAMETER="?" :: Parameter | Variable ;
Variable : USER_VARIABLE :: UserVariable | SYSTEM_VARIABLE :: SystemVariable ;

%category string NATIONAL_STRING, BIT_STRING ;
%category identifier USER_VARIABLE, SYSTEM_VARIABLE ;
