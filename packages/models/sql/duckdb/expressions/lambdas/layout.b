%layout Arrow : space before operator, fill after operator ;
