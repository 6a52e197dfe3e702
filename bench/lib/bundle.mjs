// Every parser is measured as an app would ship it: bundled and minified by esbuild.
import { readFileSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'

export const output = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url))

/** Each peer's own generator, loaded only when needed so that a build's time includes it. */
const generators = {
  peggy: async (text) => (await import('peggy')).default.generate(text, { output: 'source', format: 'es' }),
  grammar: async (text) => (await import('@lezer/generator')).buildParserFile(text).parser,
  ohm: async (text) => {
    const recipe = (await import('ohm-js')).grammar(text).toRecipe()
    return `import { makeRecipe } from 'ohm-js'; export default makeRecipe(${recipe})`
  },
}

const peerGrammars = {
  name: 'peer-grammars',
  setup(bundler) {
    for (const [extension, generate] of Object.entries(generators))
      bundler.onLoad({ filter: new RegExp(`\\.${extension}$`) }, async ({ path }) => ({
        contents: await generate(readFileSync(path, 'utf8')),
      }))
  },
}

/** Counts the runs of the search in a bundle's own copy of the kernel, so that the product carries no counter. */
const searchCounter = {
  name: 'search-counter',
  setup(bundler) {
    const counting = `
      const uncountedRun = Search.prototype.run
      Search.prototype.run = function (...given) {
        globalThis.searches++
        return uncountedRun.apply(this, given)
      }`
    bundler.onLoad({ filter: /^aheadjs\/runtime\/kernel$/ }, ({ path }) => ({
      contents: readFileSync(new URL(import.meta.resolve(path)), 'utf8') + counting,
    }))
  },
}

async function appFor({ entry, equation, parameters = 'text', body = 'return language.parse(text)', countsSearches }) {
  if (entry) return { entryPoints: [entry], plugins: [peerGrammars] }
  const { default: ahead } = await import('aheadjs/esbuild')
  const contents = `import language, * as all from ${JSON.stringify(equation)}; export function parse(${parameters}) { ${body} }`
  const plugins = [...(countsSearches ? [searchCounter] : []), ahead({ dts: false })]
  return { stdin: { contents, resolveDir: output('..') }, plugins }
}

/** Writes a parser's bundle, and gives its path. */
export async function writeBundle(parser) {
  const outfile = output(`${parser.id}.mjs`)
  await build({
    ...(await appFor(parser)),
    outfile,
    bundle: true,
    format: 'esm',
    external: ['node:*'],
    minify: true,
    logLevel: 'silent',
  })
  return outfile
}

const bundles = new Map()

/** Like `writeBundle`, but once in a run. */
export function bundleOf(parser) {
  if (!bundles.has(parser.id)) bundles.set(parser.id, writeBundle(parser))
  return bundles.get(parser.id)
}

/** A parser's `parse`, in this process: for choosing inputs, and not for timing. */
export const parseOf = async (parser) => (await import(pathToFileURL(await bundleOf(parser)).href)).parse
