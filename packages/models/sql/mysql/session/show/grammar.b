// SHOW and HELP, with the statements about the accounts that SHOW names.
%needs "../../server/accounts", "../../queries/show" ;
