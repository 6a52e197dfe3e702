// The vocabulary of MySQL's queries. List it after mysql-select.equation.
%needs "../../../shared/vocabulary/standard" ;

%abstract FunctionCall : Match, JsonTable, SequenceValue ;
%abstract TypeCast : Convert, BinaryCast ;
%abstract Binary : MemberOf ;
%abstract Connective : Xor ;
%abstract PatternMatch : SoundsLike ;
%abstract StringConstant : JoinedString ;
%abstract BitsConstant : BitStringLiteral ;
%abstract TypedConstant : IntroducedString ;
%abstract ShowStatement : DescribeTable ;
