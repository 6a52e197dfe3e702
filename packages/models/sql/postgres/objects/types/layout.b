%layout AlterType : indent changes ;
%layout AlterDomain : indent change ;
