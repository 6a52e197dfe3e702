// The client's DELIMITER command, which mysqldump writes around stored programs.
%needs "../../shared/line-commands", "../lexical/tokens" ;

// So that END$$ is two tokens, a name cannot end in $.
TOKEN : { <IDENTIFIER: (<DIGIT>)* (("$")* <WORD_START> | ("$")+ <DIGIT>) (("$")* (<WORD_START> | <DIGIT>))*>
        | <#WORD_START: ["a"-"z", "_", "\u0080"-"\u{10ffff}"]> }

// The lexer lengthens this token to the end of its line.
%soft "delimiter" as IDENTIFIER ;
LineCommand : line="delimiter" :: Delimiter ;
