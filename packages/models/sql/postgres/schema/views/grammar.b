// Temporary and recursive views, and their options.
%needs "../../../shared/create-table", "../../../shared/views", "../options" ;

%extend CreateView before "view" : [ temporary=Temporary ] [ recursive="recursive" ] ;
%extend CreateView before "as" : [ "with" options=Options ] ;
%narrow CreateView : drop recursive without columns ;
