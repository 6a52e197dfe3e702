%layout CreateTrigger : line before timing | "referencing" | "for" | "when" | action,
                        indent timing | "referencing" | "for" | "when" | action ;
%layout TriggerAction : tight before "(" ;
%layout CreateEventTrigger : line before "when" | "execute", indent "when" | "execute", tight before "(" ;
%layout CreateRule : line before "on" | "do", indent "on" | "do" | where | actions ;
