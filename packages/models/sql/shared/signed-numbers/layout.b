%layout SignedNumber : tight after sign ;
