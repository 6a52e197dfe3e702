// The words that need no field, since two statements that differ only in them mean the same. Each line has classes, a colon,
// and the words that tell nothing in those classes.

/** Gives `Class word` for each class and word of each line. */
export const wordsByClass = (lines: string): string[] =>
  lines
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [classes, words] = line.split(/:(.*)/).map((half) => half.trim().split(/\s+/))
      return classes.flatMap((name) => words.map((word) => `${name} ${word}`))
    })

/** The engine reads past these. */
const NOISE = `
  AddColumn AddField AlterColumn DropColumn DropField RenameColumn RenameField SetIndexStatistics SetNotNull DropNotNull: column
  Alias Label Merge Delete Update CreateDomain Transition OldCopyOption: as
  CreateExtension CreateDatabase AlterDatabase DropDatabase CreateRole AlterRole IdentityChange: with
  Truncate Lock SimpleSelect: table
  Attach Detach: database
  Begin Commit Rollback: transaction
  Release Rollback: savepoint
  AlterAttribute ChangeType: set data
  Generated ShortGenerated: generated always
  CreateLanguage GlobalKind: procedural
  AlterFunction: restrict
  CopyOptions: with using
  DatabaseOption: =
  Deallocate: prepare
  Fetch: from in
  FunctionTrait: external
  Grantee: group
  JsonKeys: keys
  JsonNestedColumns: path
  JsonQuotes: on scalar string
  JsonWrapper ListValue: array
  OperatorMember: recheck
  Period: row
  Privileges: privileges
  RoleOption: encrypted
  SequenceOption: by with
  Trim: from
  TypedColumn: with options
  XmlPassing: by ref value`

/** These say what holds without them. A star after a table stands for the tables that inherit from it. */
const DEFAULTS = `
  AlterTable CreateIndex Delete Merge Relation TableQuery TableSource Truncated Update: *
  Compound: distinct
  SimpleSelect: all
  OffsetLimit: limit all
  CreateLanguage: no validator
  CreateTrigger: for each row
  MergeInsert MergeUpdateAll: set *
  OperatorMember: for search
  Slice: - :
  TableSettings: without oids
  WhenNotMatched: by target`

/** Two spellings of one thing. */
const SYNONYMS = `
  AlterDefaultPrivileges: user role
  Analyze: analyze analyse
  Begin: begin start
  Cluster: on using
  ColumnAssignment RowAssignment: = ==
  Commit: commit end
  CountLimit NoLimit OffsetLimit FetchLimit: row rows
  CreateEventTrigger TriggerAction: function procedure
  CreateMacro: function macro
  CreateRule: nothing ( )
  FetchLimit: first next
  FunctionParameter: = default
  Grouping: grouping grouping_id
  Insert: insert or
  JsonMember: : value
  MacroParameter NamedArgument: := =>
  Membership: group role
  NamedSetting: = to
  NotNull: notnull not null
  PercentLimit: % percent
  PivotQuery: pivot pivot_wider
  Power: ^ **
  Pragma: = == ( )
  PublishedSchema: tables in schema
  Rollback: rollback abort
  Sample: ( , ) repeatable
  Temporary: temp temporary
  TransactionWord: work transaction
  UnpivotQuery: unpivot pivot_longer value values`

/** Empty statements, commas that end a list or can be left out, and parentheses around one item or none. */
const PUNCTUATION = `
  Script AtomicBody CreateRule: ;
  Coalesce ColumnsDefinition CommonTable CreateVirtualTable DistinctOn DoUpdate ExplicitRow From GroupBy: ,
  Grouping GroupingFamily GroupingSets ListSet ListValue Macro MapValue MergeCondition MergeUpdate PartitionedBy: ,
  PivotChoice PivotColumn PivotNames PivotQuery PivotSource Row SimpleSelect SortedBy StarExclude: ,
  StarRename StarReplace StructValue TableBody TransactionModes UnpivotQuery Update Using Values ValuesSource: ,
  ColumnDefault CreateVirtualTable IndexColumn NumericType PartitionColumn Selection StarExclude StarRename StarReplace: ( )
  StatisticsTerm: ( )`

/** DuckDB parses `SELECT FROM t`, which has the tree of `FROM t`, and then refuses it. */
const MEANINGLESS = 'SimpleSelect: select'

export const SAME_MEANING = [NOISE, DEFAULTS, SYNONYMS, PUNCTUATION, MEANINGLESS].flatMap(wordsByClass)
