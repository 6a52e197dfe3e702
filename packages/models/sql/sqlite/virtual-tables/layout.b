%layout CreateVirtualTable : tight before "(" ;
// A module reads its arguments as text.
%layout ModuleArgument : verbatim ;
