// PRAGMA, variables, attached databases, extensions and checkpoints.
%needs "../../postgres/session/transactions", "../../postgres/session/prepared", "../../postgres/data/truncate",
  "../../postgres/session/maintenance", "../schema/objects" ;

Command
  : "pragma" name=Name [ "=" values=Exprs | "(" args=Arguments ")" ]                       :: Pragma
  | "use" name=QualifiedName                                                               :: Use
  | "attach" [ orReplace="or" "replace" | ifNotExists="if" "not" "exists" ] [ "database" ] file=STRING
    [ "as" schema=Name ] [ options=Settings ]                                              :: Attach
  | "detach" [ "database" [ ifExists="if" "exists" ] ] schema=( Name | Keyword )           :: Detach
  | [ force="force" ] "install" name=( Name | STRING ) [ "from" repository=( Name | STRING ) ]
    [ "version" version=( Name | STRING ) ]                                                :: Install
  | "load" file=( Name | STRING )                                                          :: Load
  | "update" "extensions" [ "(" names=Names ")" ]                                          :: UpdateExtensions
  | ( force="force" "checkpoint" [ database=Name ] | "checkpoint" database=Name )          ::+ Checkpoint
  | "set" scope=( "global" | "variable" ) setting=Setting                                  ::+ Set
  | "reset" scope=( "local" | "session" | "global" | "variable" ) name=SettingName         ::+ Reset ;

SettingValue : !LOOKAHEAD("default") value=Expr ;
DataStart    : "from" | "copy" | "pivot" | "unpivot" | "describe" | "show" | "summarize" ;
Execute      : super :: Execute
             | "execute" name=Name "(" !LOOKAHEAD(Exprs ")" | ( Argument "," )* ( "variadic" | ~() "=>" ))
               namedArgs=Arguments ")" ::+ Execute ;

// What DuckDB leaves out of PostgreSQL's statements. It takes one table at a time, and one mode.
%narrow DropTable : single targets ;
%narrow DropView : single views ;
%narrow Truncate : single targets ;
%narrow Analyze : single targets, drop options ;
%narrow Vacuum : single targets ;
%narrow DropIndex : drop concurrently ;
%narrow DropTypes : drop "domain" ;
%narrow CreateSchema : drop owner ;
%narrow CopyFrom : drop where ;
%extend Begin before modes : !LOOKAHEAD("isolation" | TransactionMode [ "," ] TransactionMode) ;
