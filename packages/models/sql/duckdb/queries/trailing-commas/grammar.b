// A comma after the last item of a list.
%needs "../../../shared/row-values", "../../../shared/values", "../../../shared/in", "../../../shared/explicit-rows",
  "../../../shared/joins", "../../../postgres/expressions/special-calls", "../../../postgres/queries/distinct-on",
  "../../../postgres/queries/grouping-sets", "../from-first" ;

%extend SimpleSelect after columns : [ "," ] ;
%extend From after source : [ "," ] ;
%extend GroupBy after terms : [ "," ] ;
%extend DistinctOn after terms : [ "," ] ;
%extend Values after rows : [ "," ] ;
%extend Row after elements : [ "," ] ;
%extend ExplicitRow after elements : [ "," ] ;
%narrow ExplicitRow : drop "," without elements ;
%extend ListSet after elements : [ "," ] ;
%extend Coalesce after args : [ "," ] ;
%extend Grouping after args : [ "," ] ;
%extend Using after columns : [ "," ] ;
%extend GroupingSets after sets : [ "," ] ;
%extend GroupingFamily after terms : [ "," ] ;
