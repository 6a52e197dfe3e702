// OR REPLACE, generated columns without a type, compression, partitions and sort keys.
%needs "../../../postgres/schema/tables", "../../../postgres/schema/alter-table", "../../../postgres/schema/views",
  "../../../postgres/schema/schemas" ;

%extend CreateTable after "create" : [ orReplace="or" "replace" ] ;
%narrow CreateTable : drop ifNotExists with orReplace ;
%extend CreateSequence after "create" : [ orReplace="or" "replace" ] ;
%narrow CreateSequence : drop ifNotExists with orReplace ;
%remove TypedDefinition ;
%extend CreateSchema after "create" : [ orReplace="or" "replace" ] ;
%narrow CreateSchema : drop ifNotExists with orReplace ;
%extend CreateView after "view" : [ ifNotExists="if" "not" "exists" ] ;
%extend ColumnsDefinition after elements : [ "," ] ;
%narrow ColumnsDefinition : drop "," without elements ;
// A new table's sort keys have no direction.
%extend TableSettings before method
  : ( !LOOKAHEAD("sorted" "by" "(" !LOOKAHEAD(Exprs [ "," ] ")")) layouts=TableLayout )* ;

%extend ColumnDefinition after typeName : [ generated=ShortGenerated ] ;
ColumnDefinition : name=Name generated=ShortGenerated ( constraints=ColumnConstraint )* ::+ ColumnDefinition ;
ShortGenerated   : [ "generated" "always" ] "as" "(" expression=Expr ")" [ storage=( "virtual" | "stored" ) ] ;
ColumnConstraint : "using" "compression" method=( Name | STRING ) :: ColumnCompression ;

TableLayout : "partitioned" "by" "(" keys=Exprs [ "," ] ")"       :: PartitionedBy
            | "sorted" "by" "(" terms=OrderingTerms [ "," ] ")"   :: SortedBy ;

Alteration : "set" layout=TableLayout                             :: SetLayout
           | "reset" kind=( "partitioned" | "sorted" ) "by"       :: ResetLayout
           | "add" [ "column" ] [ ifNotExists="if" "not" "exists" ] path=Name ( "." path=Name )+ typeName=TypeName
             ( constraints=ColumnConstraint )*                    :: AddField
           | "drop" [ "column" ] [ ifExists="if" "exists" ] path=Name ( "." path=Name )+ [ behaviour=DropBehaviour ]
             :: DropField
           | "rename" [ "column" ] path=Name ( "." path=Name )+ "to" to=Name :: RenameField ;
ColumnChange : ( [ "set" [ "data" ] ] "type" "using" using=Expr
               | "set" "type" typeName=TypeName [ "collate" collation=QualifiedName ] [ "using" using=Expr ] )
                 ::+ ChangeType ;

Option      : name=STRING [ "=" value=OptionValue ] ;
OptionValue : value=Expr ;
