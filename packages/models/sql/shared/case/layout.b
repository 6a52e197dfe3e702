%layout Case : line before branches | "else" | "end", indent branches | "else", space before subject ;
%layout When : space around condition ;
