%layout NestedType, MapType, ParameterizedType, TryCast : tight before "(" ;
