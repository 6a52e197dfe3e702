// What DuckDB leaves out of the statements that it shares with PostgreSQL.
%needs "../../postgres/data/writing-ctes", "../query-restrictions", "../data/writes", "../data/copy", "../schema/tables",
  "../session" ;
%needs "../../postgres/session/call" ;

%narrow Update : drop cursor ;
%narrow Delete : drop cursor ;
%narrow Truncate : drop identity ;
%narrow SettingName : drop "session" ;

%remove TableExclusion ;
%remove Generated ;
%narrow ColumnsDefinition : drop parents ;
%narrow TableSettings : drop method, drop tablespace ;
%narrow ColumnDefinition : drop storage, drop compression ;
%narrow LikeOption : drop "compression", drop "generated" ;
%narrow ColumnUnique : drop nulls ;
%narrow TableUnique : drop nulls ;
%narrow ColumnIdentity : drop name ;
%narrow IndexSettings : drop tablespace ;
%narrow KeyColumns : drop included ;
%narrow ReferenceAction : drop columns ;
%narrow CreateIndex : drop only, drop "*", drop included, drop nulls, drop tablespace ;
%narrow IndexColumn : drop options ;
%narrow SetStatistics : drop "default" ;
%narrow SetStorage : drop "default" ;
%narrow SequenceOption : drop "logged", drop "unlogged" ;
%narrow CreateView : drop ifNotExists with orReplace | recursive ;
%narrow CreateMacro : drop ifNotExists with orReplace ;
%extend ColumnDefault before value : !LOOKAHEAD(LooseStart) ;
%extend ColumnTarget before name : !LOOKAHEAD(Name ( Selector )* "." Name "(") ;

// A new name and a new schema are each a statement's only change, and only a table has parts to rename.
Alterations : Alteration ( "," !LOOKAHEAD("rename" | "set" "schema") Alteration )* ;
%extend RenameTable after to : !LOOKAHEAD(",") ;
%extend RenameColumn after to : !LOOKAHEAD(",") ;
%extend RenameField after to : !LOOKAHEAD(",") ;
%extend RenameConstraint after to : !LOOKAHEAD(",") ;
%extend SetSchema after schema : !LOOKAHEAD(",") ;
%extend AlterView before changes : !LOOKAHEAD("rename" !LOOKAHEAD("to")) ;
%extend AlterRelation before changes : !LOOKAHEAD("rename" !LOOKAHEAD("to")) ;

// Here a string is no name.
%extend DropTable before targets : !LOOKAHEAD(STRING) ;
%extend DropView before views : !LOOKAHEAD(STRING) ;
%extend References before columns : !LOOKAHEAD("(" ( Name "," )* STRING) ;
%extend TableForeignKey before columns : !LOOKAHEAD(( Name "," )* STRING) ;
%extend KeyColumns before columns : !LOOKAHEAD(( Name "," )* STRING) ;
%extend QueryDefinition before columns : !LOOKAHEAD("(" ( Name "," )* STRING) ;
%extend CreateView before columns : !LOOKAHEAD("(" ( Name "," )* STRING) ;
%extend CopyFrom before columns : !LOOKAHEAD("(" ( Name "," )* STRING) ;
%extend CopyTo before columns : !LOOKAHEAD([ "binary" ] SourceTable "(" ( Name "," )* STRING) ;
%extend UpdateExtensions before names : !LOOKAHEAD("(" ( Name "," )* STRING) ;

// DESCRIBE is a query only in parentheses, and COPY takes no other statement.
%extend QueryRows before query : !LOOKAHEAD(Describing) ;
%extend QueryDefinition before query : !LOOKAHEAD(Describing) ;
%extend CreateView before query : !LOOKAHEAD(Describing) ;
%extend Macro after "as" : !LOOKAHEAD("table" Describing) ;
%extend CopyTo before command : !LOOKAHEAD("(" ( Describing | [ With ] ( "insert" | "update" | "delete" | "merge" ) )) ;
%extend Change before statement : !LOOKAHEAD("merge") ;

%extend WhenMatched before action : !LOOKAHEAD("insert" [ "(" ColumnTargets ")" ] "overriding") ;
%extend WhenNotMatched before action : !LOOKAHEAD("insert" [ "(" ColumnTargets ")" ] "overriding") ;
%extend CallProcedure before name : !LOOKAHEAD("anti" | "semi" | "by" | "unpack") ;
%extend DropTypes before types : LOOKAHEAD(QualifiedNames ( DropBehaviour | ";" | EOF )) ;
%extend ExportDatabase before options : !LOOKAHEAD("with" | "using" | "delimiters") ;

// A setting's value is an expression, a time zone is less than one, and a secret's options all have values.
%extend NamedSetting before values : !LOOKAHEAD(( "to" | "=" ) ( "on" | FunctionWord !LOOKAHEAD("(" | STRING) )) ;
%extend TimeZoneSetting before zone
  : LOOKAHEAD(( STRING | Identifier | SignedNumber | "default" ) ( ";" | EOF ) | "interval" [ "(" NUMBER ")" ] STRING) ;
%extend CreateSecret before options : !LOOKAHEAD("(" ( CopyOption "," )* ( Name | Keyword ) ( "," | ")" )) ;
%extend Vacuum after "vacuum"
  : !LOOKAHEAD("(" ( UtilityOption "," )* ( ( Name | Keyword ) SettingValue | !LOOKAHEAD("verbose" | "freeze" | "full") FunctionWord )) ;
%extend Pragma after name : !LOOKAHEAD("(" ( Argument "," )* "variadic") ;

// A call in an index takes no window and no filter, an option's value is an expression, and a sequence's type is plain.
%extend IndexColumn before SpecialCall
  : !LOOKAHEAD(( QualifiedName | FunctionWord ) "(" [ Arguments ] [ OrderBy ] [ ( "ignore" | "respect" ) "nulls" ] ")"
               ( "within" "group" | ( "filter" | "over" ) "(" | [ "export_state" ] "over" !LOOKAHEAD("nulls") Name )) ;
%extend Options after "(" : !LOOKAHEAD(( Option "," )* ( Name | Keyword | STRING ) "=" !LOOKAHEAD(Expr)) ;
%extend SequenceOption before typeName : !LOOKAHEAD("as" ( ( Name | FunctionWord ) "." | ( "struct" | "row" | "union" | "map" ) "(" )) ;
%extend SetLayout before layout : !LOOKAHEAD("sorted" "by" "(" OrderingTerms "," ")") ;
%extend CreateTable before orReplace
  : !LOOKAHEAD("or" "replace" [ Temporary ] "table" TargetTable [ "(" Names ")" ] TableSettings "as" "execute") ;
