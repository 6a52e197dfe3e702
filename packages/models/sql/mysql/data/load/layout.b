%layout LoadData : line before "into" | format | "ignore" | "set", indent assignments ;
