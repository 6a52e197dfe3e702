// The vocabulary of MySQL's queries. List it after mysql-select.equation.
%needs "../../../shared/vocabulary/standard" ;

%abstract FunctionCall : Match, JsonTable, SequenceValue ;
%abstract TypeCast : Convert, BinaryCast ;
%abstract Binary : MemberOf, SoundsLike ;
%abstract Connective : Xor ;
%abstract StringConstant : JoinedString ;
%abstract BitsConstant : BitStringLiteral ;
%abstract TypedConstant : IntroducedString ;
%abstract ShowStatement : DescribeTable ;
