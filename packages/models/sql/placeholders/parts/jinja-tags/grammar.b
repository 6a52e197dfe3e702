// {{ … }} as a value, a name, part of a name, a query, or alone before a statement; and {% … %} as trivia.
%needs "../../common", "../../../shared/line-commands" ;

<DEFAULT, AFTER_DOT> TOKEN : { <JINJA_PLACEHOLDER: (<NAME_START> (<NAME_PART>)*)? "{{"> %end(jinjaPlaceholderEnd) : DEFAULT }
// By itself, a brace is not to be reported as a broken tag.
TOKEN : { <"{"> }
SKIP : { <JINJA_TAG: "{%"> %end(jinjaTagEnd) }
%soft JINJA_PLACEHOLDER as NAME_PLACEHOLDER ;

LineCommand : PARAMETER=JINJA_PLACEHOLDER :: TemplateCommand ;
SelectCore  : PARAMETER=JINJA_PLACEHOLDER :: TemplateQuery ;

// Where a value fits too, it is taken for one.
Operand : "(" LOOKAHEAD(JINJA_PLACEHOLDER ")") expression=Expr ")" ::+ Parenthesized ;
InSet   : "(" LOOKAHEAD(JINJA_PLACEHOLDER ")") elements=Exprs ")"  ::+ ListSet ;

%label "a placeholder" JINJA_PLACEHOLDER ;
%category identifier JINJA_PLACEHOLDER ;
%category comment JINJA_TAG ;
%ambiguous ANY_PLACEHOLDER ;
