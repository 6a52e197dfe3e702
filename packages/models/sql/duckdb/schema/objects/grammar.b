// Macros, types, secrets and comments.
%needs "../../../postgres/schema/schemas", "../../../postgres/data/copy", "../../../postgres/objects/enums" ;

Command
  : "create" [ orReplace="or" "replace" ] [ temporary=Temporary ] ( "macro" | "function" )
    [ ifNotExists="if" "not" "exists" ] name=QualifiedName overloads=Macro ( "," overloads=Macro )* :: CreateMacro
  | "create" [ orReplace="or" "replace" ]
    [ lifetime=( "temporary" | "persistent" ) ] "secret" [ ifNotExists="if" "not" "exists" ] [ name=Name ]
      [ "in" storage=Name ] options=Settings :: CreateSecret
  | "drop" [ lifetime=( "temporary" | "persistent" ) ] "secret" [ ifExists="if" "exists" ] name=Name
    [ "from" storage=Name ]                                                                         :: DropSecret
  | "comment" "on" ( kind=( "table" | "view" | "index" | "sequence" | "column" | "type" | "function" | "macro" | "database"
                          | "schema" ) | macro="macro" kind="table" ) path=Name ( "." path=Name )*
    "is" comment=( STRING | "null" )                                                                :: Comment
  | "alter" kind="database" [ ifExists="if" "exists" ] name=Name "set" "alias" "to" to=Name
    :: RenameObject ;
%narrow CreateSecret : drop ifNotExists with orReplace ;

Macro          : "(" [ parameters=MacroParameter ( "," parameters=MacroParameter )* [ "," ] ] ")"
                 "as" ( "table" query=Query | value=Expr ) ;
MacroParameter : name=( Name | FunctionWord ) [ typeName=TypeName ] [ ( ":=" | "=>" ) value=Expr ] ;

ObjectKind : ( word=( "function" | "macro" ) | "macro" word="table" | "materialized" word="view" ) ::+ ObjectKind ;

%extend CreateType after "create" : [ orReplace="or" "replace" ] [ temporary=Temporary ] ;
%extend CreateType after "type" : [ ifNotExists="if" "not" "exists" ] ;
%narrow CreateType : drop ifNotExists with orReplace ;
TypeDefinition : "as" "enum" "(" query=Query ")"                :: QueryEnumDefinition
               | "as" !LOOKAHEAD("enum" "(") typeName=TypeName  :: AliasDefinition ;

Settings : "(" options=CopyOption ( "," options=CopyOption )* ")" ;
