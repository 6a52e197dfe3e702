%layout CreateIndex : line before "on" | "include" | "with", indent "on" | "include" | "with" | where,
                      space after "on" | "using", space before name ;
