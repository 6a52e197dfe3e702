// Jinja's templates, as in dbt and Airflow.
%needs "../parts/jinja-comments" ;

// Jinja reads a template before SQL reads the string around it, so the quotes in '{{ var('day') }}' nest.
TOKEN : {
  <"'" (~["'"] | "''")* <JINJA_WITH_QUOTES> (~["'"] | "''" | <JINJA_WITH_QUOTES>)* "'"> as STRING
| <#JINJA_WITH_QUOTES: "{{" (~["'", "}"])* ["(", "[", ",", "="] (" ")* ("'" (~["'"])* "'" (~["'", "}"])*)+ "}}">
}
