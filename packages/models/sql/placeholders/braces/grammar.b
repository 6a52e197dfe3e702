// #{a.b} and ${a}, as in MyBatis, and pg-promise's $<a>, $(a) and $1:csv.
%needs "../parts/dollar-braces" ;

TOKEN : {
  <HASH_PLACEHOLDER: "#" <BRACED_PATH>>
  // In MySQL, #{ no longer starts a comment.
| <#MYSQL_HASH_COMMENT: "#" (~["{", "\n"] (~["\n"])*)?>
}
%soft HASH_PLACEHOLDER as LITERAL_PLACEHOLDER ;

%category identifier HASH_PLACEHOLDER ;
