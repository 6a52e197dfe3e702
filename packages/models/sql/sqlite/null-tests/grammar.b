// IS, IS DISTINCT FROM, ISNULL, NOTNULL and NOT NULL.
%needs "../core" ;

Operand : left=Operand "is" [ not="not" ] [ distinct="distinct" "from" ] right=Operand :: Is %left 40
        | operand=Operand "isnull"                     :: IsNull  %left 40
        | operand=Operand ( "notnull" | "not" "null" ) :: NotNull %left 40 ;

// In a IS NOT b, the NOT belongs to the IS.
%ambiguous Operand ;
