// FILTER, OVER and the WINDOW clause.
%needs "../functions", "../../shared/windows" ;

%soft "filter", "over", "window", "partition", "by", "range", "rows", "groups", "unbounded", "preceding",
      "following", "current", "row", "exclude", "no", "others", "ties" as IDENTIFIER ;

Operand : super [ "filter" "(" filter=Where ")" ] [ "over" over=( Window | Name ) ] :: Call ;

// In a frame, ROWS and UNBOUNDED are keywords before they are names.
%ambiguous IDENTIFIER ;
