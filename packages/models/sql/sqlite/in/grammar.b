// x IN a list, a query, a table or a table function.
%needs "../table-functions", "../../shared/in" ;

InSet : call=TableFunction :: FunctionSet
      | table=SourceTable  :: TableSet ;
