// %s and %(name)s, as in Python's drivers, where the operator is written %%.
%needs "../common" ;

TOKEN [MATCH_CASE] : {
  <PERCENT_PLACEHOLDER: "%" ("(" (<NAME_START> | ["A"-"Z", "0"-"9", ".", "-"])+ ")")? "s"> %end(percentPlaceholderEnd)
  // As a pattern it gives way to PostgreSQL's operators, of which %% is one.
| <DOUBLED_PERCENT: "%" "%">
}
%soft PERCENT_PLACEHOLDER as LITERAL_PLACEHOLDER ;
%soft DOUBLED_PERCENT as "%" ;

%category identifier PERCENT_PLACEHOLDER ;
%category operator DOUBLED_PERCENT ;
%ambiguous DOUBLED_PERCENT ;
