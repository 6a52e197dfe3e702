%layout TableSample : tight after method ;
