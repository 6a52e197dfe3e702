// Strings and keys in single quotes.
TOKEN : { <STRING: <DOUBLE_QUOTED> | <SINGLE_QUOTED>> }
