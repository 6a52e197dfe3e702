// EXPLAIN … INTO @plan. It sets a variable, so the read-only dialect lacks it.
%needs "../../queries/explain" ;

%extend Explain after format : ( planTarget=PlanTarget )?? ;
%narrow Explain : drop planTarget with detail ;
PlanTarget : "into" variable=USER_VARIABLE ;
