// The vocabulary of all of MySQL. List it after mysql.equation.
%needs "./queries", "../../shared/vocabulary/writes" ;

%abstract FunctionCall : Now ;
%abstract NamedCall : CallProcedure ;
%abstract ConflictClause : OnDuplicateKey ;
%abstract UpdateStatement : JoinedUpdate ;
%abstract DeleteStatement : JoinedDelete ;
%abstract TruncateStatement : Truncate ;

%abstract CreateStatement
  : CreateDatabase, CreateServer, CreateSpatialSystem, CreateFunction, CreateLoadableFunction, CreateTrigger,
    CreateEvent, CreateUser, CreateRole, CreateSequence ;

%abstract AlterStatement
  : RenameTables, RenameUser, AlterDefaultRole, RegisterFactor, AlterView, AlterDatabase, AlterServer, AlterFunction,
    AlterEvent, AlterUser, AlterSequence ;

%abstract DropStatement : DropDatabase, DropServer, DropSpatialSystem, DropProgram, DropRole, DropSequence ;
%abstract TransferStatement : LoadData, ImportTable, Clone ;
%abstract TransactionStatement : Savepoint, Release, SetTransaction, Lock, LockInstance, Unlock, Xa ;
%abstract AccessStatement : Grant, GrantProxy, GrantRole, Revoke, SetDefaultRole, SetPassword ;

%abstract SessionStatement
  : Set, SetRole, Use, Prepare, Deallocate, OpenHandler, ReadHandler, CloseHandler, Signal, GetDiagnostics ;

%abstract RunStatement : CallProcedure, Do, Execute ;
%abstract ShowStatement : Show, Help ;

%abstract AdminStatement
  : CheckTables, ChecksumTables, OptimizeTables, RepairTables, Flush, CacheIndex, LoadIndex, Kill, ResetPersist,
    StopServer, InstallPlugin, UninstallPlugin, ManageComponents, ManageStorage, AlterInstance, DefineResourceGroup,
    DropResourceGroup, SetResourceGroup, ChangeSource, ChangeFilter, StartReplica, StopReplica, StartGroupReplication,
    StopGroupReplication, ResetReplication, PurgeLogs, Binlog ;
