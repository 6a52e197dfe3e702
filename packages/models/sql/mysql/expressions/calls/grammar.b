// The functions that have a syntax of their own.
%needs "../../../shared/window-calls", "../../../shared/string-functions", "../types" ;

SpecialCall
  : "cast" "(" operand=Expr [ "at" "time" "zone" [ interval="interval" ] zone=STRING LOOKAHEAD("as" "datetime") ]
    "as" typeName=CastType [ array="array" ] ")"                                                 :: Cast
  | "convert" "(" operand=Expr ( "," typeName=CastType | "using" charset=CharsetName ) ")"       :: Convert
  | ( "char" | "character" ) "(" args=Exprs [ "using" charset=CharsetName ] ")"                  :: Characters
  | "extract" "(" field=TimeUnit "from" operand=Expr ")"                                         :: Extract
  | ( "substr" | "mid" ) "(" operand=Expr "from" from=Expr [ "for" length=Expr ] ")"             ::+ Substring
  | name=( "date_add" | "date_sub" | "adddate" | "subdate" ) "(" operand=Expr "," interval=Interval ")" :: DateShift
  | name=( "timestampadd" | "timestampdiff" ) "(" unit=SimpleUnit "," left=Expr "," right=Expr ")" :: TimestampCall
  | "get_format" "(" kind=( "date" | "time" | "datetime" | "timestamp" ) "," !LOOKAHEAD(LoneDefault)
    standard=Expr ")"                                                                            :: GetFormat
  | "weight_string" "(" operand=Expr "as" kind=( "char" | "character" | "binary" ) "(" size=NUMBER ")" ")" :: WeightString
  | "group_concat" "(" [ quantifier=( "distinct" | "distinctrow" ) ] args=Exprs [ orderBy=OrderBy ]
    [ "separator" separator=( STRING | BIT_STRING ) ] ")"
    [ "over" over=( Window | Name ) ]                                                            :: GroupConcat
  | "json_value" "(" document=Expr "," [ pathCharset=CHARSET_NAME ] path=STRING "returning" typeName=CastType [ fallbacks=JsonFallbacks ] ")"
    :: JsonExtract
  | "json_value" "(" document=Expr "," [ pathCharset=CHARSET_NAME ] path=STRING fallbacks=JsonFallbacks ")"
    ::+ JsonExtract
  | name=( "values" | "default" ) "(" column=Column ")"                                          :: ColumnFunction
  | keyword=( "current_time" | "current_timestamp" | "localtime" | "localtimestamp" | "utc_time" | "utc_timestamp" )
    [ "(" [ precision=NUMBER ] ")" ]                                                             :: CurrentTime
  | keyword=( "current_date" | "utc_date" ) [ "(" ")" ]                                          ::+ CurrentTime
  | ( keyword="curdate" "(" | keyword=( "curtime" | "now" | "sysdate" ) "(" [ precision=NUMBER ] ) ")" ::+ CurrentTime
  | keyword="current_user" [ "(" ")" ]                                                           :: SessionValue ;

JsonFallbacks : onEmpty=JsonBehaviour "on" "empty" [ onError=JsonBehaviour "on" "error" ]
              | onError=JsonBehaviour "on" "error" ;
JsonBehaviour : word="default" ( value=Literal | sign=( "+" | "-" ) LOOKAHEAD(NUMBER) value=Literal )
              | word=( "error" | "null" ) ;

// The server's parser knows how many arguments these take.
%token AGGREGATE, PLAIN_AGGREGATE ;
%reserved "avg", "max", "min", "sum" as AGGREGATE ;
%reserved "bit_and", "bit_or", "bit_xor", "std", "stddev", "stddev_pop", "stddev_samp", "var_pop", "var_samp", "variance"
  as PLAIN_AGGREGATE ;

// Only these take OVER. MEDIAN is MariaDB's.
%token WINDOW_FUNCTION, VALUE_WINDOW_FUNCTION, COLLECTING_AGGREGATE ;
%reserved "cume_dist", "dense_rank", "median", "ntile", "percent_rank", "rank" as WINDOW_FUNCTION ;
%reserved "first_value", "lag", "last_value", "lead", "nth_value" as VALUE_WINDOW_FUNCTION ;
%reserved "json_arrayagg", "json_objectagg", "st_collect" as COLLECTING_AGGREGATE ;
%soft WINDOW_FUNCTION, VALUE_WINDOW_FUNCTION, COLLECTING_AGGREGATE as IDENTIFIER ;

%remove Call ;
Call : ( LOOKAHEAD(AGGREGATE) name=Name "(" [ quantifier=( "distinct" | "distinctrow" ) [ "all" ] | quantifier="all" ]
         args=%single(Arguments)
       | LOOKAHEAD(PLAIN_AGGREGATE) name=Name "(" [ "all" ] args=%single(Arguments)
       | LOOKAHEAD("count") name=Name "(" ( [ quantifier="all" ] ( star="*" | args=%single(Arguments) )
                                          | quantifier=( "distinct" | "distinctrow" ) args=Arguments )
       | LOOKAHEAD(COLLECTING_AGGREGATE) name=Name "(" [ quantifier=( "distinct" | "all" ) ] args=Arguments
         [ orderBy=OrderBy ] )
       ")" [ "over" over=( Window | Name ) ] :: Call
     | ( LOOKAHEAD(WINDOW_FUNCTION) name=Name "(" [ args=%single(Arguments) ] | LOOKAHEAD("row_number") name=FunctionWord "(" )
       ")" "over" over=( Window | Name ) ::+ Call
     | LOOKAHEAD(VALUE_WINDOW_FUNCTION) name=Name "(" args=Arguments ")" [ "from" side=( "first" | "last" ) ]
       [ nulls=( "respect" | "ignore" ) "nulls" ] "over" over=( Window | Name ) ::+ Call
     | ( schema=Name "." name=Name | !LOOKAHEAD(MisusedFunction) name=FunctionWord
       | !LOOKAHEAD(COLUMN_WORD) name=Name )
       "(" [ !LOOKAHEAD(LoneDefault) args=Arguments ] ")" ::+ Call ;

MisusedFunction : ~( "database" | "schema" ) "(" ")" | ( "database" | "schema" ) "(" ~( ")" ) | "row_number" ;

%narrow Cast : drop array with zone ;
%extend Cast before operand : !LOOKAHEAD(LoneDefault) ;
%extend Characters before args : !LOOKAHEAD(LoneDefault) ;
%extend Convert before operand : !LOOKAHEAD(LoneDefault) ;
%extend DateShift before operand : !LOOKAHEAD(LoneDefault) ;
%extend Extract before operand : !LOOKAHEAD(LoneDefault) ;
%extend GroupConcat before args : !LOOKAHEAD(LoneDefault) ;
%extend WeightString before operand : !LOOKAHEAD(LoneDefault) ;
%narrow Trim : single operands ;
%extend Trim after "(" : !LOOKAHEAD("from") ;
%extend Position before part : !LOOKAHEAD("not") ;

// A frame's distance is a constant.
FrameBound : distance=Interval direction=( "preceding" | "following" ) ::+ OffsetBound ;
%extend OffsetBound before distance : LOOKAHEAD("interval" | ( Literal | "?" ) ( "preceding" | "following" )) ;
