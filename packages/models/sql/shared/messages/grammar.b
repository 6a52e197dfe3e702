// Errors that say what the dialect lacks: writes, if it is read-only, or the layer for a placeholder.
%needs "../base" ;
