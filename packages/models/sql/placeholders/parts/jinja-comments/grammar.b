// {# … #} as trivia.
%needs "../jinja-tags" ;

SKIP : { <JINJA_COMMENT: "{#"> %end(jinjaCommentEnd) }

%category comment JINJA_COMMENT ;
