%layout AlterRelation, AlterView : indent changes ;
