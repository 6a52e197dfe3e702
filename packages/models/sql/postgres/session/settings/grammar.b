// SET, RESET and SHOW.
%needs "../../queries/explain" ;

Command : "set" [ scope=( "local" | "session" ) ] setting=Setting :: Set
        | "reset" name=SettingName                                :: Reset ;

Setting : path=Name ( "." path=Name )* ( ( "to" | "=" ) ( values=SettingValues | toDefault="default" )
                                       | fromCurrent="from" "current" ) :: NamedSetting
        | "time" "zone" zone=( SettingValue | Literal | "default" ) :: TimeZoneSetting
        | kind="schema" value=STRING                                :: SchemaSetting ;

SettingValues : SettingValue ( "," SettingValue )* ;
SettingName   : ( path=Name ( "." path=Name )* | all="all"
                | words=( "time" "zone" | "transaction" "isolation" "level" | "session" "authorization" ) ) :: SettingName ;
