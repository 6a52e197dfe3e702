// A query as a value, after EXISTS, and in FROM.
%needs "../core", "../../shared/subqueries" ;
