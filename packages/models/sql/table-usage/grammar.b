require SourceTable, TargetTable, With ;
