%layout AlterTable : indent change ;
