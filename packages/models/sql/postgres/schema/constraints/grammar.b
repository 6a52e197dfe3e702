// Defaults, generated and identity columns, keys, exclusion, and when a constraint is checked.
%needs "../../../shared/constraints", "../indexes", "../sequences" ;

ColumnConstraint
  : [ name=ConstraintName ] "default" value=Operand                                       :: ColumnDefault
  | [ name=ConstraintName ] "generated" "always" "as" "(" expression=Expr ")" storage="stored" :: Generated
  | [ name=ConstraintName ] identity=Identity                                             :: ColumnIdentity
  | deferral=Deferral                                                                     :: ColumnDeferral ;

Identity : "generated" ( when="always" | "by" when="default" ) "as" "identity" [ "(" ( options=SequenceOption )+ ")" ] ;

%extend ColumnUnique after "unique" : [ nulls=NullsDistinct ] index=IndexSettings ;
%extend ColumnPrimaryKey after "key" : index=IndexSettings ;
%extend ColumnCheck after ")" : [ noInherit="no" "inherit" ] ;
%extend TableCheck after ")" : ( traits=ConstraintTrait )* ;
%extend TableForeignKey after references : ( traits=ConstraintTrait )* ;
ReferenceAction : words=( "set" ( "null" | "default" ) ) "(" columns=Names ")" ::+ ReferenceAction ;

TableConstraint
  : [ name=ConstraintName ] "unique" ( [ nulls=NullsDistinct ] key=KeyColumns | "using" "index" index=Name )
    ( traits=ConstraintTrait )* :: TableUnique
  | [ name=ConstraintName ] "primary" "key" ( key=KeyColumns | "using" "index" index=Name )
    ( traits=ConstraintTrait )* :: TablePrimaryKey
  | [ name=ConstraintName ] "exclude" [ "using" method=Name ] "(" elements=Exclusion ( "," elements=Exclusion )* ")"
    [ "include" "(" included=Names ")" ] index=IndexSettings [ "where" "(" condition=Expr ")" ]
    ( traits=ConstraintTrait )* :: TableExclusion ;

KeyColumns    : "(" columns=Names ")" [ "include" "(" included=Names ")" ] index=IndexSettings ;
IndexSettings : [ "with" options=Definition ] [ "using" "index" tablespace=Tablespace ] ;
Exclusion     : column=IndexColumn "with" operator=( OperatorName | QualifiedOperator ) ;

ConstraintTrait : Deferral | "not" "valid" :: NotValid | "no" "inherit" :: NoInherit ;
Deferral        : [ not="not" ] "deferrable" | "initially" initially=( "deferred" | "immediate" ) ;
