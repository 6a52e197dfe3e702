// IS DISTINCT FROM, ISNULL, ILIKE, SIMILAR TO, BETWEEN SYMMETRIC, AT TIME ZONE, and ANY with an array or any operator.
%needs "../../../shared/like", "../precedence" ;

Operand
  : left=Operand "is" [ not="not" ] distinct="distinct" "from" right=Operand                   ::+ Is %nonassoc 35
  | operand=Operand "isnull"                                                                   :: IsNull %nonassoc 35
  | operand=Operand "notnull"                                                                  :: NotNull %nonassoc 35
  | operand=Operand [ not="not" ] "ilike" pattern=Operand [ "escape" escape=Operand ]          :: ILike %nonassoc 50
  | operand=Operand [ not="not" ] "similar" "to" pattern=Operand [ "escape" escape=Operand ]   :: SimilarTo %nonassoc 50
  | operand=Operand "at" "time" "zone" zone=Operand                                            :: AtTimeZone %left 95
  | left=Operand [ not="not" ] operator=( "like" | "ilike" ) set=QuantifiedSet                 ::+ Quantified %nonassoc 50
  | left=Operand operator=( OTHER_OPERATOR | QualifiedOperator ) set=QuantifiedSet             ::+ Quantified %left 60
  | left=Operand operator=( "+" | "-" ) set=QuantifiedSet                                      ::+ Quantified %left 70
  | left=Operand operator=( "*" | "/" | "%" ) set=QuantifiedSet                                ::+ Quantified %left 80
  | left=Operand operator="^" set=QuantifiedSet                                                ::+ Quantified %left 90
  | left=Period "overlaps" right=Period                                                        :: Overlaps ;

QuantifiedSet : quantifier=( "any" | "some" | "all" ) "(" array=Expr ")" :: QuantifiedArray ;
Period        : [ "row" ] "(" from=Expr "," to=Expr ")" ;

%extend Between after "between" : [ symmetry=( "symmetric" | "asymmetric" ) ] ;
%narrow ListSet : require elements ;
%narrow Like : bind pattern above 50 ;
%narrow ILike : bind pattern above 50 ;
%narrow SimilarTo : bind pattern above 50 ;
