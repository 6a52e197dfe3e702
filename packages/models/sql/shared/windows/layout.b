%layout SimpleSelect : line before "window", indent windows ;
%layout Window : line before "partition" | frame, indent partitionBy ;
