// MySQL takes no space between a user and its host.
%layout Account : tight before host | "(" ;
