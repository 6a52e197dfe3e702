%layout Values : indent rows ;
