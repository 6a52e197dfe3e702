// UNION, INTERSECT and EXCEPT, which all group from the left.
%needs "../core" ;

SelectBody : left=SelectBody ( operator="union" [ all="all" ] | operator=( "intersect" | "except" ) )
             right=SelectCore :: Compound ;
