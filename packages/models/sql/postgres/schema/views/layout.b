%layout CreateView : fill before "with" ;
