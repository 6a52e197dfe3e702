%layout CreateSequence, AlterSequence : indent options ;
