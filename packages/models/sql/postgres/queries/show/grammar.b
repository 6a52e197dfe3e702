// SHOW. It writes nothing, so it suits a read-only dialect too.
%needs "../../session/setting-names" ;

Command : "show" name=SettingName :: Show ;
