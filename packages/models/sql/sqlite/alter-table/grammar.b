// ALTER TABLE
%needs "../create-table" ;

%soft "rename", "column" as IDENTIFIER ;

Command    : "alter" "table" table=TargetTable change=Alteration :: AlterTable ;
Alteration : "rename" "to" to=BareTarget                      :: RenameTable
           | "rename" [ "column" ] column=Name "to" to=Name   :: RenameColumn
           | "add" [ "column" ] column=ColumnDefinition       :: AddColumn
           | "drop" [ "column" ] column=Name                  :: DropColumn ;

// After ADD or DROP, COLUMN is the keyword.
%ambiguous IDENTIFIER ;
