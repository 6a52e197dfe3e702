// No two MySQL statements that mean different things have the same toPlain().
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { collisionsOf } from './collisions.js'
import { loadModel, models } from './families.js'
import { SAME_MEANING, wordsByClass } from './same-meaning.js'
import { grammarOf } from './sentences.js'

/** The server reads past these. */
const NOISE = `
  AddElements ChangeColumn ModifyColumn: column
  Call: all
  CastType NumericType: int int4 integer precision
  CharsetOption DatabaseSetting: default
  Clone ColumnAttribute CharsetOption DatabaseSetting DefineResourceGroup IndexSetting OnlineOption PartitionOption: =
  SequenceOption StorageOption TableOption: =
  ColumnPrimaryKey: primary
  ColumnUnique: key
  Condition: value
  DeletedTable: . *
  Fetch: next
  InitialRows: as
  Insert: into
  LoadData: from
  MemberOf: of
  PartitionOption ShowState StorageOption: storage
  RenameTable: to as =
  Require: and
  Revoke: privileges
  Row: row`

/** Two spellings of one thing. */
const SYNONYMS = `
  AlterDatabase CreateDatabase DropDatabase PlanSchema: database schema
  And: and &&
  CachedTable IndexHint RenameIndex TableIndex TableUnique: index key
  CharacterType Characters CharsetWords: char character charset set varchar varcharacter varying
  ColumnAssignment NamedSetting: :=
  Compound Distinct: distinct distinctrow
  Deallocate: deallocate drop
  DescribeTable Explain: desc describe explain
  DropTable Flush Lock MaintainedTables RenameTables: table tables
  FileFormat RangeScheme: columns fields
  IndexMethod: type using
  JoinedDelete: using
  LoadData: lines rows
  NoLogging: local no_write_to_binlog
  Not: not !
  Or: or ||
  PurgeLogs ShowState: binary master
  ShowInSchema ShowInTable: from in
  StartReplica StopReplica: replica slave
  Substring: mid substr substring`

/** Commas that can be left out, and parentheses that can. */
const PUNCTUATION = `
  DefineResourceGroup ManageStorage SetResourceGroup TableOptions: ,
  Account CachedTable CallProcedure CurrentTime Insert LikeDefinition LoadData Match Now SessionValue: ( )`

test('in mysql, each word that has a meaning shows in a field', async () => {
  const grammar = await grammarOf(join(models, 'sql/mysql.equation'))
  const found = collisionsOf(await loadModel('sql/mysql'), grammar, {
    QUOTED_NAME: ['`q`'],
    EXTERNAL_CODE: ['$$ x $$'],
  })
  const same = [...SAME_MEANING, ...[NOISE, SYNONYMS, PUNCTUATION].flatMap(wordsByClass)]
  expect([...found].filter(([word]) => !same.includes(word))).toEqual([])
  expect(found.has('AddColumn column')).toBe(true)
  // Here a default in parentheses is worked out for each row.
  expect(found.has('ColumnDefault (')).toBe(false)
})
