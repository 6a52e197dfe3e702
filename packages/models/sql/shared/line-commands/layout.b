%layout LineCommand : break around ;
