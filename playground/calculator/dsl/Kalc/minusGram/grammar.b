// One more kind of action.

require Action ;

Action : "-" :: Minus ;
