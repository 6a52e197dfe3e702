// The functions that have a syntax of their own.
%needs "../../../shared/window-calls", "../../../shared/string-functions", "../types" ;

SpecialCall
  : "cast" "(" operand=Expr [ "at" "time" "zone" [ "interval" ] zone=STRING ] "as" typeName=CastType [ array="array" ] ")"
    :: Cast
  | "convert" "(" operand=Expr ( "," typeName=CastType | "using" charset=CharsetName ) ")"       :: Convert
  | ( "char" | "character" ) "(" args=Exprs [ "using" charset=CharsetName ] ")"                  :: Characters
  | "extract" "(" field=TimeUnit "from" operand=Expr ")"                                         :: Extract
  | ( "substr" | "mid" ) "(" operand=Expr "from" from=Expr [ "for" length=Expr ] ")"             ::+ Substring
  | name=( "date_add" | "date_sub" | "adddate" | "subdate" ) "(" operand=Expr "," interval=Interval ")" :: DateShift
  | name=( "timestampadd" | "timestampdiff" ) "(" unit=SimpleUnit "," left=Expr "," right=Expr ")" :: TimestampCall
  | "get_format" "(" kind=( "date" | "time" | "datetime" | "timestamp" ) "," standard=Expr ")"   :: GetFormat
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

Call : ( LOOKAHEAD(AGGREGATE) name=Name "(" [ quantifier=( "distinct" | "distinctrow" ) [ "all" ] | quantifier="all" ]
         args=%single(Arguments)
       | LOOKAHEAD(PLAIN_AGGREGATE) name=Name "(" [ quantifier="all" ] args=%single(Arguments)
       | LOOKAHEAD("count") name=Name "(" ( [ quantifier="all" ] ( star="*" | args=%single(Arguments) )
                                          | quantifier=( "distinct" | "distinctrow" ) args=Arguments ) )
       ")" [ "over" over=( Window | Name ) ] ::+ Call ;

%extend Call before over : [ "from" side=( "first" | "last" ) ]
                           [ nulls=( "respect" | "ignore" ) "nulls" ] ;
%narrow Call : drop side without nulls | over ;

FrameBound : distance=Interval direction=( "preceding" | "following" ) ::+ OffsetBound ;
