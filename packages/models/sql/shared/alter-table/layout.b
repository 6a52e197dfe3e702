%layout AlterTable : indent changes ;
