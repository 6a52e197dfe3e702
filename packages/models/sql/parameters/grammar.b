// ?, ?1, :name, @name and $name. As in Tcl, a name may hold :: and end in (text).
TOKEN : {
  <PARAMETER: "?" (<DIGIT>)* | [":", "@", "$", "#"] <PARAMETER_NAME>>
| <#PARAMETER_NAME: ("::")* <NAME_PART> (<NAME_PART> | "::")* ("(" (~[")", " ", "\t"-"\r"])* ")")?>
}

require Operand ;

Operand : PARAMETER :: Parameter ;

%category identifier PARAMETER ;
