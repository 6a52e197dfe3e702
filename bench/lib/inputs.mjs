// An input is the texts of one pass: `files`, a text each, or a `list`, which is a file with a JSON array of them.
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { jsonDocument } from '../inputs/json.mjs'
import { sqlScript } from '../inputs/sql.mjs'
import { output } from './bundle.mjs'

export function saveInput(name, text) {
  mkdirSync(output(''), { recursive: true })
  writeFileSync(output(name), text)
  return { files: [output(name)], bytes: Buffer.byteLength(text) }
}

export function saveList(name, texts) {
  if (!texts.length) throw new Error(`Nothing to time: no text is left for ${name}.`)
  const [list] = saveInput(`${name}.list.json`, JSON.stringify(texts)).files
  return { list, count: texts.length, bytes: texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0) }
}

export const jsonInput = (kb) => saveInput(`input-${kb}k.json`, jsonDocument(kb * 1000))
export const sqlInput = (kb) => saveInput(`input-${kb}k.sql`, sqlScript(kb * 1000))

export const filesBeneath = (folder, suffix) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(suffix))
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())

export const filesInput = (files) => ({ files, bytes: files.reduce((sum, file) => sum + statSync(file).size, 0) })

const LIBRARIES = [
  'backbone/backbone.js',
  'backbone/backbone-min.js',
  'jquery/dist/jquery.js',
  'jquery/dist/jquery.min.js',
  'lodash/lodash.js',
  'lodash/lodash.min.js',
  'moment/moment.js',
  'underscore/underscore-umd.js',
  'underscore/underscore-umd-min.js',
]
const installed = (path) => output(`../node_modules/${path}`)
export const librariesInput = () => filesInput(LIBRARIES.map(installed))

export const caniuseInput = () => filesInput([installed('caniuse-db/data.json')])
export const mdnInput = () =>
  filesInput(['api', 'css', 'l10n'].flatMap((folder) => filesBeneath(installed(`mdn-data/${folder}`), '.json')))
/** For Ohm, which needs seconds and gigabytes for a megabyte. */
export const mdnSampleInput = () => filesInput([installed('mdn-data/css/selectors.json')])
export const manifestInput = () => filesInput([installed('mdn-data/package.json')])

/** The text of each migration, with graphile-worker's placeholder filled in as its own code does. */
export const migrations = () =>
  ['graphile-worker/sql', '@supabase/stripe-sync-engine/dist/migrations']
    .flatMap((folder) => filesBeneath(installed(folder), '.sql'))
    .map((file) => readFileSync(file, 'utf8').replaceAll(':GRAPHILE_WORKER_SCHEMA', '"graphile_worker"'))
