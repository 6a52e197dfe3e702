// `name` and [name], beside the standard "name".
TOKEN : { <QUOTED_NAME: <DOUBLE_QUOTED> | "`" (~["`"] | "``")* "`" | "[" (~["]"])* "]"> }
