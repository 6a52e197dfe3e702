// FROM t, with or without a SELECT after it.
%needs "../../../shared/base" ;
%before "../../../shared/group-by", "../../../shared/windows" ;

// The guard keeps out what a later layer puts before FROM, and a comma after the last table.
SelectCore : !LOOKAHEAD("into" | "from" Source "," !LOOKAHEAD(SourceItem))
             from=From [ "select" [ quantifier=Quantifier ] columns=ResultColumns ] [ where=Where ] ::+ SimpleSelect
           | "select" [ from=From ] [ where=Where ] ::+ SimpleSelect ;
