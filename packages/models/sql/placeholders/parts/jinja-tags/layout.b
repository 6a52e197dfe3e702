%layout TemplateCommand : break around ;
