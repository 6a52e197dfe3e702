%layout ChangeSource : indent options ;
%layout SourceOption : tight before host ;
