%layout CreateView : line before query ;
