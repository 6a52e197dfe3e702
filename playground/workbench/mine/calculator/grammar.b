// Your own layer. Try one more action: | "dup" :: Dup
require Action ;

Action : "*" :: Times ;
