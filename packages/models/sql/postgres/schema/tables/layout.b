%layout QueryDefinition : line before query | data ;
%layout TypedElements : space before ;
