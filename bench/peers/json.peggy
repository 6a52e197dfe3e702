// Runs of characters are taken whole with $, no text is tried twice, and the result cache is off.
Document = _ @Value _

Value
  = String
  / text:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return Number(text) }
  / "{" _ members:Member|.., "," _| "}" { return Object.fromEntries(members) }
  / "[" _ @(@Value _)|.., "," _| "]"
  / "true" { return true }
  / "false" { return false }
  / "null" { return null }

Member = @String _ ":" _ @Value _

String
  = '"' head:$[^"\\\0-\x1f]* tail:$("\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|) [^"\\\0-\x1f]*)* '"'
    { return tail ? head + JSON.parse(`"${tail}"`) : head }

_ = [ \t\n\r]*
