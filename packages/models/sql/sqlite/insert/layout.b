%layout Insert : line before rows ;
