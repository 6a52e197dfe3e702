// Composite, range and base types, domains, casts and transforms.
%needs "../../schema/constraints", "../functions", "../enums" ;

TypeDefinition : "as" "(" [ attributes=ResultTypes ] ")" :: CompositeDefinition
               | [ "as" range="range" ] options=Definition  :: BaseDefinition ;

Command
  : "create" "type" name=QualifiedName ::+ CreateType
  | "alter" "type" name=QualifiedName ( changes+=TypeChange | changes=AttributeChange ( "," changes=AttributeChange )* )
    :: AlterType
  | "create" "domain" name=QualifiedName [ "as" ] typeName=TypeName ( constraints=ColumnConstraint )* :: CreateDomain
  | "alter" "domain" name=QualifiedName change=DomainChange                                        :: AlterDomain
  | "create" cast=CastTypes ( "with" "function" function=FunctionSignature | "without" "function" | "with" inout="inout" )
    [ "as" context=( "implicit" | "assignment" ) ]                                                 :: CreateCast
  | "drop" "cast" [ ifExists="if" "exists" ] "(" from=TypeName "as" to=TypeName ")" [ behaviour=DropBehaviour ] :: DropCast
  | "create" [ orReplace="or" "replace" ] "transform" "for" typeName=TypeName "language" language=Name
    "(" !LOOKAHEAD(LOOKAHEAD("from") TransformWay "," "from" | LOOKAHEAD("to") TransformWay "," "to")
    ways=TransformWay [ "," ways=TransformWay ] ")"                                                :: CreateTransform
  | "drop" "transform" [ ifExists="if" "exists" ] "for" typeName=TypeName "language" language=Name
    [ behaviour=DropBehaviour ]                                                                    :: DropTransform ;

TypeChange
  : "add" "value" [ ifNotExists="if" "not" "exists" ] label=STRING [ side=( "before" | "after" ) neighbour=STRING ]
    :: AddLabel
  | "rename" "value" label=STRING "to" to=STRING                                           :: RenameLabel
  | "set" options=Definition                                                               :: SetTypeOptions
  | "rename" "attribute" name=Name "to" to=Name [ behaviour=DropBehaviour ]                :: RenameAttribute ;

AttributeChange
  : "add" "attribute" attribute=ResultType [ behaviour=DropBehaviour ]                     :: AddAttribute
  | "drop" "attribute" [ ifExists="if" "exists" ] name=Name [ behaviour=DropBehaviour ]    :: DropAttribute
  | "alter" "attribute" name=Name [ "set" "data" ] "type" typeName=TypeName [ "collate" collation=QualifiedName ]
    [ behaviour=DropBehaviour ]                                                            :: AlterAttribute ;

DomainChange : ( action="set" "default" value=Expr
               | action="drop" "default"
               | action=( "set" | "drop" ) notNull="not" "null"
               | action="add" [ constraint=ConstraintName ] ( "check" "(" value=Expr ")" | notNull="not" "null" )
                 ( traits=ConstraintTrait )*
               | action="drop" "constraint" [ ifExists="if" "exists" ] name=Name [ behaviour=DropBehaviour ]
               | action="validate" "constraint" name=Name
               | action="rename" "constraint" name=Name "to" to=Name ) :: DomainChange ;

CastTypes    : "cast" "(" from=TypeName "as" to=TypeName ")" ;
TransformWay : direction=( "from" | "to" ) "sql" "with" "function" function=FunctionSignature ;
