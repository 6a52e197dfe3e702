// The types of columns, and those that CAST takes.
%needs "../../../shared/types", "../operators" ;

DataType
  : ( name=( "tinyint" | "smallint" | "mediumint" | "middleint" | "int" | "integer" | "bigint" | "int1" | "int2" | "int3"
           | "int4" | "int8" | "year" | "sql_tsi_year" ) [ "(" sizes+=NUMBER ")" ]
    | name=( "decimal" | "dec" | "numeric" | "fixed" | "float" | "float4" ) [ "(" sizes=NUMBER [ "," sizes=NUMBER ] ")" ]
    | ( name=( "real" | "float8" ) | name="double" [ "precision" ] ) [ "(" sizes=NUMBER "," sizes=NUMBER ")" ] )
    ( traits=( "signed" | "unsigned" | "zerofill" ) )*                                         :: NumericType
  | name=( "bit" | "binary" | "blob" | "time" | "timestamp" | "datetime" ) [ "(" size=NUMBER ")" ] :: SizedType
  | name="varbinary" "(" size=NUMBER ")"                                                       ::+ SizedType
  | ( [ national="national" ] name=( "char" | "character" ) [ "(" size=NUMBER ")" ]
    | name=( "nchar" | "text" ) [ "(" size=NUMBER ")" ]
    | ( [ national="national" ] ( name=( "varchar" | "varcharacter" ) | name=( "char" | "character" ) varying="varying" )
      | name="nvarchar" | name="nchar" varying=( "varchar" | "varcharacter" | "varying" ) ) "(" size=NUMBER ")"
    | name=( "tinytext" | "mediumtext" | "longtext" )
    | name="long" [ "varchar" | "varcharacter" | ( "char" | "character" ) "varying" ] ) [ charset=TypeCharset ]
    :: CharacterType
  | name=( "enum" | "set" ) "(" labels=( STRING | BIT_STRING ) ( "," labels=( STRING | BIT_STRING ) )* ")"
    [ charset=TypeCharset ]                                                                    :: EnumType
  | ( name=( "bool" | "boolean" | "date" | "json" | "serial" | "tinyblob" | "mediumblob" | "longblob" | "geometry" | "point"
           | "linestring" | "polygon" | "multipoint" | "multilinestring" | "multipolygon" | "geometrycollection"
           | "geomcollection" ) | name="long" "varbinary" )                                    :: PlainType ;

TypeCharset : ( ( CharsetWords name=CharsetName | name=( "ascii" | "unicode" ) ) [ binary="binary" ]
              | binary="binary" [ CharsetWords name=CharsetName | name=( "ascii" | "unicode" ) ]
              | name="byte" ) :: TypeCharset ;
CharsetWords : ( "character" | "char" ) "set" | "charset" ;

TypeName : base=DataType :: TypeName ;

CastType : ( name=( "signed" | "unsigned" ) [ "int" | "int4" | "integer" ]
           | name=( "binary" | "nchar" | "time" | "datetime" | "float" | "float4" ) [ "(" sizes+=NUMBER ")" ]
           | name=( "char" | "character" ) [ "(" sizes+=NUMBER ")" ] [ charset=TypeCharset ]
           | national="national" name=( "char" | "character" ) [ "(" sizes+=NUMBER ")" ]
           | name=( "decimal" | "dec" ) [ "(" sizes=NUMBER [ "," sizes=NUMBER ] ")" ]
           | name="double" [ "precision" ]
           | name=( "date" | "year" | "sql_tsi_year" | "json" | "real" | "float8" | "point" | "linestring" | "polygon"
                  | "multipoint" | "multilinestring" | "multipolygon" | "geometrycollection" | "geomcollection" ) ) :: CastType ;
