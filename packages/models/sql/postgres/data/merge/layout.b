%layout Merge : line before "using" | constraint | branches, space before source ;
%layout MergeCondition, WhenMatched, WhenNotMatched : space before condition ;
%layout WhenMatched, WhenNotMatched : indent action ;
%layout MergeUpdate : indent assignments ;
%layout MergeInsert : line before "values" ;
