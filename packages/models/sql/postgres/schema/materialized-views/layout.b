%layout CreateMaterializedView : line before query | data ;
