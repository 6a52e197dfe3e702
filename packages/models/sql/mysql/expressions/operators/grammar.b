// MySQL's operators, and its levels for the shared ones.
%needs "../../../shared/between", "../../../shared/in", "../../../shared/like", "../../../shared/default-values",
  "../../../shared/explicit-rows", "../../../shared/is-tests", "../../../shared/quantified",
  "../../lexical/tokens" ;

%remove Concatenation ;
%narrow Equality : drop "==" ;
%narrow ListSet : require elements ;

Expr : left=Expr "||" right=Expr  ::+ Or %left 10
     | left=Expr "xor" right=Expr :: Xor %left 15
     | left=Expr "&&" right=Expr  ::+ And %left 20 ;

Operand : super :: Comparison %left 40
        | super :: Between    %right 50
        | super :: In         %nonassoc 50
        | left=Operand operator="<=>" right=Operand                         ::+ Equality %left 40
        | operand=Operand [ not="not" ] operator=( "regexp" | "rlike" ) pattern=Operand ::+ Like %nonassoc 50
        | left=Operand "sounds" "like" right=Operand                        :: SoundsLike %nonassoc 50
        | left=Operand "member" [ "of" ] "(" !LOOKAHEAD("not" | LoneDefault | Operand ( ValueOperator | LooseOperator ))
          array=Expr ")" !LOOKAHEAD(ValueOperator | TestOperator)                          :: MemberOf %nonassoc 50
        | left=Operand operator="|" right=Operand                           :: Bitwise %left 55
        | left=Operand operator="&" right=Operand                           ::+ Bitwise %left 57
        | left=Operand operator=( "<<" | ">>" ) right=Operand               ::+ Bitwise %left 60
        | left=Operand operator=( "+" | "-" ) right=Interval                ::+ Additive %left 70
        | left=Interval operator="+" right=Operand                          ::+ Additive %right 25
        | left=Operand operator=( "div" | "mod" ) right=Operand             ::+ Multiplicative %left 80
        | left=Operand operator="^" right=Operand                           ::+ Bitwise %left 90
        | "~" operand=Operand                                               :: Complement %right 110
        | "!" operand=Operand                                               ::+ Not %right 115
        | "binary" operand=Operand                                          :: BinaryCast %right 115
        | operand=Operand "collate" !LOOKAHEAD("binary") collation=CharsetName
          :: Collate %left 120
        | left=Column operator=( "->" | "->>" ) right=STRING                :: Extraction
        | "{" kind=Name operand=Expr "}"                                    :: OdbcEscape
        | "match" ( "(" columns=Columns ")" | columns=Columns ) "against" "(" !LOOKAHEAD("not" | LoneDefault | Operand LooseOperator)
          pattern=Operand [ mode=SearchMode ] ")"
          :: Match ;

// NOT binds too loosely to start an operand, and DEFAULT is none.
%extend Signed before operand : !LOOKAHEAD("not" | LoneDefault) ;
%extend Complement before operand : !LOOKAHEAD("not" | LoneDefault) ;
%extend BinaryCast before operand : !LOOKAHEAD("not" | LoneDefault) ;
%extend Not after "!" : !LOOKAHEAD("not") ;
%extend Like before pattern : !LOOKAHEAD("not" | LoneDefault) ;
%extend SoundsLike before right : !LOOKAHEAD("not" | LoneDefault) ;
%extend Between before low : !LOOKAHEAD("not") ;
%extend Between before high : !LOOKAHEAD("not" | LoneDefault) ;
%extend Equality before right : !LOOKAHEAD("not" | LoneDefault) ;
%extend Comparison before right : !LOOKAHEAD("not" | LoneDefault) ;
%extend Bitwise before right : !LOOKAHEAD("not" | LoneDefault) ;
%extend Additive after "-" : !LOOKAHEAD("not") ;
%extend Additive before right : !LOOKAHEAD(LoneDefault) ;
%extend Multiplicative before right : !LOOKAHEAD("not" | LoneDefault) ;
%extend Not before operand : !LOOKAHEAD(LoneDefault) ;
%extend And before right : !LOOKAHEAD(LoneDefault) ;
%extend Xor before right : !LOOKAHEAD(LoneDefault) ;
%extend Or before right : !LOOKAHEAD(LoneDefault) ;
%extend Where before condition : !LOOKAHEAD(LoneDefault) ;
%extend ListSet before elements : !LOOKAHEAD(LoneDefault) ;
LoneDefault : "default" ( ~( "(" ) | EOF ) ;

// What ends in a word or a parenthesis of its own is still no operand of a tighter operator.
%extend Is after right : !LOOKAHEAD(ValueOperator | TestOperator) ;
%extend Quantified after set : !LOOKAHEAD(ValueOperator | TestOperator) ;
%extend In after set : !LOOKAHEAD(ValueOperator) ;
ValueOperator : "+" | "-" | "*" | "/" | "%" | "div" | "mod" | "|" | "&" | "^" | "<<" | ">>" | "collate" ;
TestOperator  : [ "not" ] ( "in" | "between" | "like" | "regexp" | "rlike" ) | "sounds" "like" | "member" ( "of" | "(" ) ;
LooseOperator : "=" | "<=>" | "<>" | "!=" | "<" | "<=" | ">" | ">=" | "is" | "and" | "&&" | "xor" | "or" | "||" ;

// DEFAULT is a whole value, and ROW has two or more.
%extend DefaultValue after "default"
  : LOOKAHEAD("," | ")" | ";" | EOF | "where" | "order" | "limit" | "on" | "as" | "returning")
    !LOOKAHEAD(")" ( ValueOperator | TestOperator | LooseOperator | "}" )) ;
%extend ExplicitRow before elements : LOOKAHEAD(Expr ",") ;

Interval   : "interval" amount=Expr unit=TimeUnit ;
TimeUnit   : SimpleUnit
           | word=( "second_microsecond" | "minute_microsecond" | "minute_second" | "hour_microsecond" | "hour_second"
                  | "hour_minute" | "day_microsecond" | "day_second" | "day_minute" | "day_hour" | "year_month" )
             :: CompoundUnit ;
SimpleUnit : word=( "microsecond" | "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year"
                  | "sql_tsi_second" | "sql_tsi_minute" | "sql_tsi_hour" | "sql_tsi_day" | "sql_tsi_week" | "sql_tsi_month"
                  | "sql_tsi_quarter" | "sql_tsi_year" ) ;

Columns     : Column ( "," Column )* ;
CharsetName : name=( Name | STRING | "binary" ) ;
SearchMode  : "in" ( kind="boolean" "mode" | kind="natural" "language" "mode" [ expanded="with" "query" "expansion" ] )
            | expanded="with" "query" "expansion" ;
