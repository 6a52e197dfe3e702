// CREATE VIRTUAL TABLE. The module gives its arguments their meaning, so they are any tokens in balanced parentheses.
%needs "../reserved-words", "../literals", "../parameters" ;

%soft "virtual", "if" as IDENTIFIER ;

Command : "create" "virtual" "table" [ ifNotExists="if" "not" "exists" ] table=TargetTable "using" module=Name
          [ "(" [ args=ModuleArgument ] ( "," [ args=ModuleArgument ] )* ")" ] :: CreateVirtualTable ;

ModuleArgument : ( ArgumentPart )+ ;
ArgumentPart   : word=( Name | ReservedWord )              :: ArgumentWord
               | "(" ( parts=ArgumentPart | commas="," )* ")" :: ArgumentGroup
               | symbol=( NUMBER | BLOB | PARAMETER | "." | ";" | "+" | "-" | "*" | "/" | "%" | "||" | "->" | "->>"
                        | "=" | "==" | "<>" | "!=" | "<" | "<=" | ">" | ">=" | "&" | "|" | "<<" | ">>" | "~" )
                 :: ArgumentSymbol ;
