%layout Set : indent settings ;
