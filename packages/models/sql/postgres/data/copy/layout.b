%layout CopyOptions : fill before ;
