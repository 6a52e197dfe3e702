%layout CreateOperatorClass : indent members ;
%layout AlterOperatorFamily : indent added | dropped ;
%layout OperandTypes : space before ;
