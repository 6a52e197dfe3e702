// Builds the ready languages, such as aheadjs/sql/postgres, with the generator that is in dist/.
// They are the package's exports that have an `ahead` condition. Arguments pick some of them by name.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createBuilder, renderDiagnostic } from '../dist/builder.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

/** The names of its chunks are hashes of their code, so this one file stands for the whole generator. */
const generator = 'dist/builder.js'
const runtime = { 'aheadjs/runtime': '../runtime.js', 'aheadjs/runtime/kernel': '../kernel.js' }
const builder = createBuilder()

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

function digestOf(paths) {
  const hash = createHash('sha256')
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false })
    hash.update(`\0${path}\0`).update(!stats ? '' : stats.isFile() ? readFileSync(path) : readdirSync(path).join('/'))
  }
  return hash.digest('hex')
}

/** Writes the module, its types and its reference, and gives the paths that it read and wrote. */
async function build(equation, outfile) {
  const { code, diagnostics, dependencies } = await builder.bundle(equation, { outfile, runtime })
  for (const diagnostic of diagnostics.filter(({ severity }) => severity !== 'advice'))
    console.error(renderDiagnostic(diagnostic, { root: process.cwd() }))
  if (code === undefined) process.exit(1)
  const files = [{ path: outfile, text: code }, ...(await builder.composer.declareBundle(equation, outfile))]
  rmSync(outfile.replace(/\.js$/, '.types'), { recursive: true, force: true })
  for (const { path, text } of files) write(path, text)
  const reference = outfile.replace(/\.js$/, '.md')
  execFileSync(process.execPath, ['bin/ahead.js', 'docs', equation, '--target', reference])
  return [reference, ...Object.values(dependencies).flat(), ...files.map(({ path }) => path)]
}

const wanted = process.argv.slice(2)
for (const { ahead: equation, default: module } of Object.values(JSON.parse(readFileSync('package.json')).exports)) {
  const name = equation && basename(module, '.js')
  if (!name || (wanted.length > 0 && !wanted.includes(name))) continue
  const record = `node_modules/.cache/aheadjs/ready-${name}.json`
  const last = existsSync(record) && JSON.parse(readFileSync(record))
  if (last && digestOf(last.paths) === last.digest) continue
  const used = await build(resolve(equation), resolve(module))
  const paths = [generator, 'scripts/ready.mjs', ...used.map((path) => relative('.', path))]
  write(record, JSON.stringify({ paths, digest: digestOf(paths) }))
}
