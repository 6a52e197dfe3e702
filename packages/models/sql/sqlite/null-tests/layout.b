%layout Is : fill after left ;
