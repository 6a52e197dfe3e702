// psql's variables: :name for any text, :'name' for a string and :"name" for a name.
%needs "../../placeholders/colon" ;

TOKEN : {
  <PSQL_STRING_VARIABLE: ":'" (<NAME_START> | <DIGIT>)+ "'"> %end(colonPlaceholderEnd)
| <PSQL_NAME_VARIABLE: ":\"" (<NAME_START> | <DIGIT>)+ "\""> %end(colonPlaceholderEnd)
}
%soft PSQL_STRING_VARIABLE as LITERAL_PLACEHOLDER ;
%soft PSQL_NAME_VARIABLE, COLON_PLACEHOLDER as NAME_PLACEHOLDER ;

%category identifier PSQL_STRING_VARIABLE, PSQL_NAME_VARIABLE ;
