// ?? for a name.
%needs "../../common" ;

TOKEN : { <"??"> }
%soft "??" as NAME_PLACEHOLDER ;

%category identifier "??" ;
