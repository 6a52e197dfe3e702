// A name, also where a keyword or a string serves as one.
%abstract AnyName : Name ;

// A column, as a value.
%abstract ColumnReference : Column ;

// All the columns of a query's tables, or of one of them.
%abstract Wildcard : AllColumns ;

// The name of a table that is read or written. It may be that of a WITH table.
%abstract TableReference : SourceTable, TargetTable ;

// Two sources that are joined, by a comma too.
%abstract AnyJoin : Join ;
