// The ambiguities that are meant, in other statements. `ahead check` still shows those that a later layer brings.
%needs "../../shared/create-table", "../../postgres/schema/options", "../../postgres/session/settings", "../keywords" ;

// A keyword is a name only where it cannot be a keyword.
%ambiguous IDENTIFIER ;

// Each of these inputs has two trees, of which the parser takes the first.
%ambiguous ColumnDefinition ; // alter table a add b c generated always as (d) stored
%ambiguous OptionValue      ; // alter table a set (b = 1)
%ambiguous ResultColumns    ; // create macro a () as table select b, (c) as d
%ambiguous Setting          ; // set time zone 1
%ambiguous SettingValue     ; // set a = 1
%ambiguous Source           ; // create macro a () as table from b, (c) as d
