%layout CreateFunction, FunctionSignature, ReturnedTable : tight before "(" ;
%layout CreateFunction : line before "returns" | options | body ;
%layout ReturnedTable : space before "(" ;
%layout AlterFunction : indent options ;
%layout FunctionText, Do : space before body ;
%layout Return : indent value ;
