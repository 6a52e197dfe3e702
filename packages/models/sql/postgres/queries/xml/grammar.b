// The standard's XML functions, and XMLTABLE.
%needs "../../../shared/calls", "../../expressions/types" ;

SpecialCall
  : "xmlconcat" "(" args=Exprs ")"                                                             :: XmlConcat
  | "xmlelement" "(" "name" name=( Name | Keyword ) [ "," "xmlattributes" "(" attributes=XmlItems ")" ]
    [ "," content=Exprs ] ")"                                                                  :: XmlElement
  | "xmlexists" "(" path=Operand passing=XmlPassing ")"                                        :: XmlExists
  | "xmlforest" "(" elements=XmlItems ")"                                                      :: XmlForest
  | "xmlparse" "(" kind=( "document" | "content" ) operand=Expr
    [ whitespace=( "preserve" | "strip" ) "whitespace" ] ")"                                   :: XmlParse
  | "xmlpi" "(" "name" name=( Name | Keyword ) [ "," content=Expr ] ")"                        :: XmlPi
  | "xmlroot" "(" operand=Expr "," "version" ( "no" "value" | version=Expr )
    [ "," "standalone" ( standalone="yes" | standalone="no" [ noValue="value" ] ) ] ")"                :: XmlRoot
  | "xmlserialize" "(" kind=( "document" | "content" ) operand=Expr "as" typeName=BaseType
    [ [ no="no" ] indent="indent" ] ")"                                                        :: XmlSerialize ;

Operand : operand=Operand "is" [ not="not" ] "document" :: IsDocument %nonassoc 35 ;

XmlItems   : XmlItem ( "," XmlItem )* ;
XmlItem    : value=Expr [ "as" name=( Name | Keyword ) ] ;
XmlPassing : "passing" [ "by" ( "ref" | "value" ) ] document=Operand [ "by" ( "ref" | "value" ) ] ;

SourceItem : [ lateral="lateral" ] "xmltable" "("
             [ "xmlnamespaces" "(" namespaces=XmlNamespace ( "," namespaces=XmlNamespace )* ")" "," ]
             path=Operand passing=XmlPassing "columns" definitions=XmlColumn ( "," definitions=XmlColumn )* ")"
             [ alias=Alias [ "(" columns=Names ")" ] ] :: XmlTable ;

XmlNamespace : uri=Operand "as" name=( Name | Keyword ) | "default" uri=Operand ;
XmlColumn    : name=Name ( ordinality="for" "ordinality" | typeName=TypeName ( options=XmlColumnOption )* ) ;
XmlColumnOption : kind=( "path" | "default" ) value=Operand | [ not="not" ] kind="null" ;
