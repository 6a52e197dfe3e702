%layout Comment : indent comment ;
