// The statements that all four dialects have, besides queries.
%needs ".." ;
require InsertedRows, Assignment, Alteration, ColumnDefinition ;

%abstract InsertStatement : Insert ;
%abstract UpdateStatement : Update ;
%abstract DeleteStatement : Delete ;
%abstract CreateStatement : CreateTable, CreateView, CreateIndex ;
%abstract AlterStatement : AlterTable ;
%abstract DropStatement : DropTable, DropView, DropIndex ;
%abstract TransactionStatement : Begin, Commit, Rollback ;
%abstract AdminStatement : Analyze ;
