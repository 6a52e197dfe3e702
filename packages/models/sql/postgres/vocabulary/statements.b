// The vocabulary of all of PostgreSQL. List it after postgres.equation.
%needs "./queries", "./common-statements" ;

%abstract CreateStatement
  : CreateMaterializedView, CreateFunction, CreateTrigger, CreateEventTrigger, CreateRule, CreateDomain, CreateCast,
    CreateTransform, CreateAggregate, CreateOperator, CreateOperatorClass, CreateOperatorFamily, CreateTextSearch,
    CreateCollation, CreateConversion, CreateStatistics, CreateWrapper, CreateServer, CreateUserMapping,
    CreateForeignTable, ImportForeignSchema, CreateRole, CreatePolicy, CreateDatabase, CreateTablespace, CreateLanguage,
    CreateAccessMethod, CreatePublication, CreateSubscription, CreateExtension ;

%abstract AlterStatement
  : MoveAll, AlterFunction, AlterEventTrigger, AlterType, AlterDomain, AlterOperator, AlterOperatorFamily,
    AlterDictionary, AlterTextSearch, RefreshCollation, AlterStatistics, AlterWrapper, AlterServer, AlterUserMapping,
    AlterRole, AlterRoleSetting, AlterGroup, ReassignOwned, AlterPolicy, AlterDatabase, AlterTablespace,
    AlterPublication, AlterSubscription, SecurityLabel, AlterObject, AlterExtension ;

%abstract DropStatement
  : DropFunction, DropFromTable, DropCast, DropTransform, DropAggregate, DropOperator, DropOperatorGroup,
    DropUserMapping, DropRole, DropOwned, DropDatabase, DropTablespace, DropSubscription, DropGlobalObjects ;

%abstract TransactionStatement : Savepoint, Release, TwoPhase, SetConstraints, Lock ;
%abstract AccessStatement : Grant, Revoke, GrantRole, RevokeRole, AlterDefaultPrivileges ;
%abstract SessionStatement : Discard, Listen, Unlisten, Notify, DeclareCursor, Fetch, Close ;
%abstract RunStatement : Do ;
%abstract ShowStatement : Show ;
%abstract AdminStatement : RefreshMaterializedView, Cluster, Reindex, AlterSystem ;
