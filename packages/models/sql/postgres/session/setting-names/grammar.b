// The name of a setting, for SHOW and RESET.
%needs "../../../shared/base" ;

SettingName : ( path=Name ( "." path=Name )* | all="all"
              | words=( "time" "zone" | "transaction" "isolation" "level" | "session" "authorization" ) ) :: SettingName ;
