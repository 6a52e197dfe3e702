// The changes of ALTER TABLE that DuckDB has too. They serve for views, indexes and sequences as well.
%needs "../../../shared/alter-table", "../constraints" ;

%extend AlterTable before table : [ only=Only ] ;
%extend AlterTable after table : [ "*" ] ;
%narrow AlterTable : drop "*" with only ;

Command : "alter" kind=( "index" | "sequence" ) [ ifExists="if" "exists" ] name=QualifiedName changes=Alterations
          :: AlterRelation
        | "alter" "view" [ ifExists="if" "exists" ] view=TargetTable changes=Alterations :: AlterView ;
// An index is in its table's schema.
%extend AlterRelation before kind : !LOOKAHEAD("index" [ "if" "exists" ] QualifiedName "set" "schema") ;

Alteration : "rename" "to" to=BareTarget                   :: RenameTable
           | "rename" column=Name "to" to=Name             ::+ RenameColumn
           | "rename" "constraint" name=Name "to" to=Name  :: RenameConstraint
           | "set" "schema" schema=Name                    :: SetSchema
           | action=( "set" | "reset" ) options=Options    :: ChangeOptions
           | "set" persistence=( "logged" | "unlogged" )   :: SetPersistence
           | "validate" "constraint" name=Name             :: ValidateConstraint
           | "alter" "constraint" name=Name ( traits=ConstraintTrait )* :: AlterConstraint ;

ColumnChange : action=( "set" | "drop" ) "not" "null" :: ChangeNotNull
             | [ "set" "data" ] "type" typeName=TypeName [ "collate" collation=QualifiedName ]
               [ "using" using=Expr ]                             :: ChangeType
             | "set" "statistics" target=( SignedNumber | "default" ) :: SetStatistics
             | action=( "set" | "reset" ) options=Options         :: ChangeColumnOptions
             | "set" "storage" storage=( Name | "default" )       :: SetStorage
             | "add" identity=Identity                            :: AddIdentity
             | ( options=IdentityChange )+                        :: ChangeIdentity
             | "drop" "identity" [ ifExists="if" "exists" ]       :: DropIdentity ;

IdentityChange : restart="restart" [ [ "with" ] value=SignedNumber ]
               | "set" ( option=SequenceOption | "generated" ( when="always" | "by" when="default" ) ) ;
