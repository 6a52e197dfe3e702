%layout CreateIndex : line before "on", indent "on" | where, space after "on", space before name ;
