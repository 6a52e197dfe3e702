// No text matches these two tokens: lexer.ts makes them.
%token INDENT, DEDENT ;

require Statement ;

Block : NEWLINE INDENT ( statements=Statement )+ DEDENT :: IndentedBlock ;
