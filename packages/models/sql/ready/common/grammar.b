// Where the optional layers meet: a client's command answers as a statement does, and a placeholder can name a table.
%needs "../../shared/line-commands", "../../shared/table-usage", "../../shared/vocabulary", "../../placeholders/common" ;

%ambiguous ANY_PLACEHOLDER ;
