// ?, ?1, :name, @name and $name. As in Tcl, a name may hold :: and end in (text).
%needs "../core" ;
%before "../pg-casts", "../pg-dollar-quotes" ;

TOKEN : {
  <PARAMETER: "?" (<DIGIT>)* | [":", "@", "$", "#"] <PARAMETER_NAME>>
| <#PARAMETER_NAME: ("::")* <NAME_PART> (<NAME_PART> | "::")* ("(" (~[")", " ", "\t"-"\r"])* ")")?>
}

Operand : PARAMETER :: Parameter ;

%category identifier PARAMETER ;
