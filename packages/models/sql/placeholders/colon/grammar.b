// :name and :1, as in SQLAlchemy and Sequelize, and knex's :name: for a name.
%needs "../common" ;

TOKEN : {
  <COLON_PLACEHOLDER: ":" (<NAME_START> | <DIGIT>)+> %end(colonPlaceholderEnd)
| <COLON_NAME_PLACEHOLDER: ":" (<NAME_START> | <DIGIT>)+ ":"> %end(colonNameEnd)
}
%soft COLON_PLACEHOLDER as LITERAL_PLACEHOLDER ;
%soft COLON_NAME_PLACEHOLDER as NAME_PLACEHOLDER ;

%category identifier COLON_PLACEHOLDER, COLON_NAME_PLACEHOLDER ;
%ambiguous COLON_PLACEHOLDER ; // SQLite has it already
