%layout CreateIndex : line before "on", indent "on", space after "on", space before name ;
