// SET and RESET.
%needs "../../queries/explain", "../setting-names" ;

Command : "set" [ scope=( "local" | "session" ) ] setting=Setting :: Set
        | "reset" name=SettingName                                :: Reset ;

Setting : path=Name ( "." path=Name )* ( ( "to" | "=" ) ( values=SettingValues | toDefault="default" )
                                       | fromCurrent="from" "current" ) :: NamedSetting
        | "time" "zone" zone=( SettingValue | Literal | "default" ) :: TimeZoneSetting
        | kind="schema" value=STRING                                :: SchemaSetting ;

SettingValues : SettingValue ( "," SettingValue )* ;
