%layout Describe, DescribeStatement : line before query ;
