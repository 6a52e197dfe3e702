%layout GroupingFamily, GroupingSets : space before "(" ;
