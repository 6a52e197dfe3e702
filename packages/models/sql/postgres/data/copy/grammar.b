// COPY
%needs "../../session/settings", "../../session/prepared" ;

Command : CopyFrom
        | "copy" ( [ binary="binary" ] table=SourceTable [ "(" columns=Names ")" ] 
                 | "(" LOOKAHEAD(DataStart) !LOOKAHEAD("copy") command=Command ")" )
          "to" file=CopyFile options=CopyOptions :: CopyTo ;

CopyFrom : "copy" [ binary="binary" ] table=TargetTable [ "(" columns=Names ")" ] "from" file=CopyFile
           options=CopyOptions [ where=Where ] ;

CopyFile    : [ program="program" ] name=STRING | name=( "stdin" | "stdout" ) ;
CopyOptions : [ [ "using" ] "delimiters" delimiter=STRING ] [ "with" ]
              ( ( options=OldCopyOption )* | "(" options=CopyOption ( "," options=CopyOption )* ")" ) ;
CopyOption  : name=( Name | Keyword ) [ value=CopyValue ] ;
CopyValue   : value=( SettingValue | "*" | "default" ) | "(" values=SettingValues ")" ;

OldCopyOption : name=( "binary" | "freeze" | "csv" | "header" )
              | name=( "delimiter" | "null" | "quote" | "escape" ) [ "as" ] value=STRING
              | name="encoding" value=STRING
              | "force" ( name="quote" | [ not="not" ] name="null" ) ( columns=Names | "*" ) ;
