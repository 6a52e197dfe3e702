// MySQL takes no space between a user and its host.
%layout Grant, Revoke : line before "on" | "to" | "from", indent "on" | "to" | "from" ;
