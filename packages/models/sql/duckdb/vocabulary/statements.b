// The vocabulary of all of DuckDB. List it after duckdb.equation.
%needs "./queries", "../../postgres/vocabulary/common-statements" ;

%abstract CreateStatement : CreateMacro, CreateSecret ;
%abstract AlterStatement : RenameObject ;
%abstract DropStatement : DropSecret ;
%abstract TransferStatement : CopyDatabase, ExportDatabase, ImportDatabase ;
%abstract SessionStatement : Pragma, Use, Attach, Detach ;
%abstract AdminStatement : Install, UpdateExtensions ;
