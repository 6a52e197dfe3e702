// `name` and [name], beside the standard "name".
%needs "../core" ;

TOKEN : { <QUOTED_NAME: <DOUBLE_QUOTED> | "`" (~["`"] | "``")* "`" | "[" (~["]"])* "]"> }
