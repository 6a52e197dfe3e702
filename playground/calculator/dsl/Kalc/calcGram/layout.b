// A sum reads best on one line.
%layout Actions : fill between Action ;
