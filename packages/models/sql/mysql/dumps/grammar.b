// The commands of the mysql client: DELIMITER, which mysqldump writes around stored programs, \G, source and the rest.
%needs "../../shared/line-commands", "../lexical/tokens" ;

// So that END$$ is two tokens, a name cannot end in $.
TOKEN : { <IDENTIFIER: (<DIGIT>)* (("$")* <WORD_START> | ("$")+ <DIGIT>) (("$")* (<WORD_START> | <DIGIT>))*>
        | <#WORD_START: ["a"-"z", "_", "\u0080"-"\u{10ffff}"]> }

// The lexer lengthens this token to the end of its line.
%soft "delimiter" as IDENTIFIER ;
LineCommand : line="delimiter" :: Delimiter ;

// The lexer makes this token of a command and its argument, so their words are no keywords.
%token CLIENT_COMMAND ;
LineCommand : line=CLIENT_COMMAND :: ClientCommand ;

%category keyword CLIENT_COMMAND ;
%label "a statement" CLIENT_COMMAND ;
