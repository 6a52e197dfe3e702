import { expect, test } from 'vitest'
import { bundle } from '../support/language.js'
import { createProject } from '../support/project.js'
import { typeErrors } from '../types/check.js'

test('the layers type-check, and an app sees their methods', async () => {
  const project = createProject({
    'src/postgres.equation': './sql/select.equation ./sql/pg-dollar-quotes',
    'src/main.ts': `
      import json5, { type JsonValue } from './json/json5.equation'
      import postgres, { type TableName } from './postgres.equation'
      export const value: JsonValue = json5.parse('1').value()
      export const reads: TableName[] = postgres.parse('SELECT 1').statements[0]!.tables().reads
      export const wrong: string = json5.parse('1').value()`,
  })
  for (const family of ['json', 'sql']) project.copy(`packages/models/${family}`, `src/${family}`)
  await bundle(project.path('src/main.ts'), { plugin: { dts: true } })
  expect(await typeErrors(project)).toEqual(['src/main.ts:6 TS2322'])
})
