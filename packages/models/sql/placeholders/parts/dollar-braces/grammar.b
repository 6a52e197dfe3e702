// ${a}, $<a>, $(a) and $1:csv. Each may put any text in, and ${a} may be part of a name.
%needs "../../common" ;

<DEFAULT, AFTER_DOT> TOKEN : {
  <DOLLAR_PLACEHOLDER: (<NAME_START> (<NAME_PART>)*)? "$" <BRACED_PATH> (<NAME_PART> | "$" <BRACED_PATH>)*
                     | "$<" <FILTERED_PATH> ">" | "$(" <FILTERED_PATH> ")"> : DEFAULT
}
TOKEN : {
  <FILTERED_PARAMETER: "$" (<DIGIT>)+ ":" ("name" | "alias" | "raw" | "value" | "json" | "csv" | "list")>
  %end(filteredParameterEnd)
| <#BRACED_PATH: "{" (~["{", "}", "'", "\"", "`", ";"])+ "}">
| <#FILTERED_PATH: (" ")* (<NAME_PART> | ".")+ (["^", "~", "#"] | ":" (["a"-"z"])+)? (" ")*>
}
%soft DOLLAR_PLACEHOLDER, FILTERED_PARAMETER as NAME_PLACEHOLDER ;

%category identifier DOLLAR_PLACEHOLDER, FILTERED_PARAMETER ;
