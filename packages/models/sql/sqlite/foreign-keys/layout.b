%layout References : space before table ;
%layout ReferenceRule : space between ;
