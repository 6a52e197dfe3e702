%layout CreateView : line before query | "with" ;
