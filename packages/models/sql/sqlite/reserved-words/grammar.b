// The words that SQLite never takes as names. They stay reserved in a dialect that lacks their statements,
// so that SELECT 1 DELETE FROM t is not a query with a column called DELETE.
%needs "../core" ;

%reserved "add", "all", "alter", "and", "as", "autoincrement", "between", "case", "check", "collate", "commit",
  "constraint", "create", "default", "deferrable", "delete", "distinct", "drop", "else", "escape", "except", "exists",
  "foreign", "from", "group", "having", "in", "index", "insert", "intersect", "into", "is", "isnull", "join", "limit",
  "not", "nothing", "notnull", "null", "on", "or", "order", "primary", "references", "returning", "select", "set",
  "table", "then", "to", "transaction", "union", "unique", "update", "using", "values", "when", "where" ;

ReservedWord : word=(
    "add" | "all" | "alter" | "and" | "as" | "autoincrement" | "between" | "case" | "check" | "collate" | "commit"
  | "constraint" | "create" | "default" | "deferrable" | "delete" | "distinct" | "drop" | "else" | "escape"
  | "except" | "exists" | "foreign" | "from" | "group" | "having" | "in" | "index" | "insert" | "intersect"
  | "into" | "is" | "isnull" | "join" | "limit" | "not" | "nothing" | "notnull" | "null" | "on" | "or" | "order"
  | "primary" | "references" | "returning" | "select" | "set" | "table" | "then" | "to" | "transaction" | "union"
  | "unique" | "update" | "using" | "values" | "when" | "where"
) :: ReservedWord ;
