%layout PartitionKey : space before strategy ;
%layout PartitionDefinition : fill before bound ;
