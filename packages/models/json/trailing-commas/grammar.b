// A comma after the last member or element.
require Value, Members, Elements ;

Value : "{" [ members=Members [ "," ] ] "}"   :: ObjectValue
      | "[" [ elements=Elements [ "," ] ] "]" :: ArrayValue ;
