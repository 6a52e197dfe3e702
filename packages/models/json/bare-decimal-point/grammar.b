// .5 and 5.
TOKEN : { <#MANTISSA: <WHOLE> ("." (<DIGIT>)*)? | "." (<DIGIT>)+> }
