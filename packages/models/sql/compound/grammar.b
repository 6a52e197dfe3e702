// UNION, INTERSECT and EXCEPT, which all group from the left.
require SelectBody, SelectCore ;

SelectBody : left=SelectBody ( operator="union" [ all="all" ] | operator=( "intersect" | "except" ) )
             right=SelectCore :: Compound ;
