%layout PivotQuery, UnpivotQuery : line before "on" | "using" | "group" | "into", indent columns | groups ;
%layout PivotSource, UnpivotSource : line before "pivot" | "unpivot" | "for" | "group", merge ;
