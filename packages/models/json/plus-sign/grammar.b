// A plus sign before any form of number.
TOKEN : { <#SIGN: ["+", "-"]> }
