// What pg_dump and people write for psql: backslash commands, and the rows after COPY … FROM stdin.
%needs "../../shared/line-commands", "../../shared/dotted-names", "../data/copy" ;

TOKEN [MATCH_CASE] : {
  // These send the statement before them, as a semicolon does.
  <PSQL_SEND: ("\\bind" (~["\\", "\n", "\r"])*)? "\\" ("g" ("x" | "set" | "exec" | "desc")? | "watch" | "crosstabview")
              ([" ", "\t", "(", ";"] <PSQL_LINE>)?> : PSQL_ROWS
| <PSQL_COMMAND: "\\" <PSQL_LINE>> %end(psqlCommandEnd)
| <#PSQL_LINE: (~["\n", "\r"])*>
}
%soft PSQL_SEND as ";" ;
%soft PSQL_SEND as PSQL_COMMAND ;

// Only the table of a \copy is SQL. What follows it is one token, since a file's name needs no quotes there.
TOKEN : { <"\\copy"> : PSQL_COPY }
<PSQL_COPY> SKIP : { <([" ", "\t"])+> }
<PSQL_COPY> TOKEN : {
  <PSQL_COPY_FROM: (<PSQL_COLUMNS>)? "from" [" ", "\t", "'"] <PSQL_LINE>> : PSQL_ROWS
| <PSQL_COPY_TO: (<PSQL_COLUMNS>)? "to" [" ", "\t", "'"] <PSQL_LINE>> : DEFAULT
| <#PSQL_COLUMNS: "(" (~[")", "\n", "\r"])* ")" ([" ", "\t"])*>
| <<IDENTIFIER>> as IDENTIFIER
| <<QUOTED_NAME>> as QUOTED_NAME
| <"."> as DOT
}
<PSQL_COPY> SKIP [IN_ORDER] : { <""> : DEFAULT }

// The rows start on the next line, and end with a line that is only \.
// An on-demand token would say this more simply, but would slow every statement.
TOKEN : { <";"> : PSQL_ROWS }
<PSQL_ROWS> TOKEN : { <COPY_ROWS: ([" ", "\t", "\r"])* "\n" ~[]> %end(copyRowsEnd) : DEFAULT }
<PSQL_ROWS> SKIP [IN_ORDER] : { <""> : DEFAULT }

LineCommand : PSQL_COMMAND :: PsqlCommand
            | "\\copy" ( table=TargetTable rest=PSQL_COPY_FROM [ rows=COPY_ROWS ] | table=SourceTable rest=PSQL_COPY_TO )
              :: PsqlCopy
            | LOOKAHEAD("copy" TargetTable [ "(" Names ")" ] "from" "stdin") copy=CopyFrom ";" rows=COPY_ROWS
              :: CopyWithRows ;

%category string COPY_ROWS ;
%category punctuation PSQL_SEND ;
%ambiguous PSQL_SEND ; // \g with no statement before it
