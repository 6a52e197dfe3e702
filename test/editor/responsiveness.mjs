// Prints how long CodeMirror's thread is busy on 10,000 lines: node test/editor/responsiveness.mjs
import { fileURLToPath } from 'node:url'
import ahead from 'aheadjs/esbuild'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { runnerImport } from 'vite'
import { jsonDocument } from '../../bench/inputs/json.mjs'
import { sqlScript } from '../../bench/inputs/sql.mjs'

const LINES = 10_000
const here = fileURLToPath(new URL('.', import.meta.url))
const { module: support } = await runnerImport(`${here}../support/find-chromium.ts`)

/** The shortest text from `make` that has enough lines. */
function withLines(make) {
  let text = make(100_000)
  while (text.split('\n').length < LINES) text = make(Math.ceil((text.length * (LINES + 20)) / text.split('\n').length))
  return text
}

async function appFor(equation) {
  const contents = `
    export { EditorView } from '@codemirror/view'
    export { languageSupport } from 'aheadjs/codemirror'
    export * as language from 'aheadjs/models/${equation}.equation'`
  const options = { bundle: true, write: false, minify: true, globalName: 'app', plugins: [ahead({ dts: false })] }
  return (await build({ stdin: { contents, resolveDir: here }, ...options })).outputFiles[0].text
}

/** Runs in the page. Types in the middle of the text, and gives each kind of work's median in milliseconds. */
async function measure(doc) {
  const { EditorView, languageSupport, language } = globalThis.app
  const times = { key: [], highlight: [], markers: [], completion: [] }
  const timed =
    (name, work) =>
    (...given) => {
      const began = performance.now()
      const result = work(...given)
      times[name].push(performance.now() - began)
      return result
    }
  const watched = {
    default: { tokenize: timed('highlight', language.default.tokenize) },
    recover: timed('markers', language.recover),
  }
  const view = new EditorView({ doc, extensions: languageSupport(watched), parent: document.body })
  const middle = view.state.doc.line(view.state.doc.lines >> 1).to
  view.dispatch({ selection: { anchor: middle }, scrollIntoView: true })
  for (let round = 0; round < 11; round++) {
    // Every other key makes a mistake, and the next takes it back.
    const changes = round % 2 ? { from: middle, to: middle + 1 } : { from: middle, insert: ']' }
    timed('key', () => view.dispatch({ changes }))()
    await new Promise((resolve) => setTimeout(resolve, 700))
    timed('completion', language.complete)(view.state.doc.toString(), middle)
  }
  const median = (values) => Number(values.sort((a, b) => a - b)[values.length >> 1].toFixed(1))
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]))
}

const browser = await chromium.launch({ executablePath: support.findChromium(), args: ['--disable-gpu'] })
const rows = {}
for (const [equation, text] of [
  ['json/json', withLines((size) => jsonDocument(size, 2))],
  ['sql/sqlite', withLines(sqlScript)],
]) {
  const page = await browser.newPage()
  await page.addScriptTag({ content: await appFor(equation) })
  rows[equation] = { KB: Math.round(text.length / 1000), ...(await page.evaluate(measure, text)) }
  await page.close()
}
await browser.close()
console.table(rows)
