// Your own layer. This one adds dates, as in @2030-01-31
TOKEN : { <DATE: "@" (<DIGIT>){4} "-" (<DIGIT>){2} "-" (<DIGIT>){2}> }
%category number DATE ;

require Value ;

Value : DATE :: DateValue ;
