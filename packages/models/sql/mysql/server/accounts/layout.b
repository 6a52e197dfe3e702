%layout Grant, Revoke : line before "on" | "to" | "from", indent "on" | "to" | "from" ;
