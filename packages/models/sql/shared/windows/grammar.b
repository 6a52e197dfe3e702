// Windows, their frames, and the WINDOW clause.
%needs "../order-by" ;

SelectCore : super [ "window" windows=NamedWindows ] :: SimpleSelect ;

NamedWindows : NamedWindow ( "," NamedWindow )* ;
NamedWindow  : name=Name "as" window=Window :: NamedWindow ;
Window       : "(" [ base=Name ] [ "partition" "by" partitionBy=Exprs ] [ orderBy=OrderBy ] [ frame=Frame ] ")"
               :: Window ;

Frame : unit=( "range" | "rows" | "groups" )
        ( "between" from=( UnboundedPreceding | FrameBound ) "and" to=( UnboundedFollowing | FrameBound )
        | from=( UnboundedPreceding | FrameBound ) )
        [ exclusion=FrameExclusion ] :: Frame ;

UnboundedPreceding : "unbounded" "preceding" :: UnboundedPreceding ;
UnboundedFollowing : "unbounded" "following" :: UnboundedFollowing ;
FrameBound         : "current" "row"                                        :: CurrentRow
                   | distance=Expr direction=( "preceding" | "following" ) :: OffsetBound ;
FrameExclusion     : "exclude" words=( "no" "others" | "current" "row" | "group" | "ties" ) :: FrameExclusion ;
