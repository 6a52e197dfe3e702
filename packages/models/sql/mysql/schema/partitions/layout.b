%layout Partitioning : line before ;
%layout PartitionDefinitions : space before ;
