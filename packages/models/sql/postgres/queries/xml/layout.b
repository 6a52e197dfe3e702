%layout XmlTable : tight after "xmltable" | "xmlnamespaces", line before passing | "columns", indent definitions ;
