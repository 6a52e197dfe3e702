// Builds the installable package into dist/. It must not call pnpm: `npm install git+…` runs it too.
// With --quick it leaves the declarations and the ready languages as they are, which is enough while working on the code.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { writeKernelTypes } from './kernel-types.mjs'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))
const { dependencies, peerDependencies } = readJson('package.json')

const shared = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  outdir: 'dist',
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  logLevel: 'warning',
}

// Each of these is one file with no Node imports, so that a page can load it.
const standalone = {
  core: 'packages/core/src/index.ts',
  kernel: 'packages/runtime/src/kernel.ts',
  runtime: 'packages/runtime/src/index.ts',
  codemirror: 'packages/codemirror/src/index.ts',
  prettier: 'packages/prettier/src/index.ts',
  launcher: 'packages/configure/src/launcher/launch.ts',
}

const tools = {
  vite: 'packages/unplugin/src/vite.ts',
  rollup: 'packages/unplugin/src/rollup.ts',
  rolldown: 'packages/unplugin/src/rolldown.ts',
  esbuild: 'packages/unplugin/src/esbuild.ts',
  webpack: 'packages/unplugin/src/webpack.ts',
  rspack: 'packages/unplugin/src/rspack.ts',
  next: 'packages/unplugin/src/next.ts',
  'next-loader': 'packages/unplugin/src/adapters/next-loader.ts',
  'compile-worker': 'packages/unplugin/src/prebuilt/worker.ts',
  'lsp-worker': 'packages/lsp/src/diagnostics/thorough-worker.ts',
  configure: 'packages/configure/src/index.ts',
  ahead: 'packages/cli/src/ahead.ts',
  builder: 'packages/unplugin/src/builder.ts',
}

// With a warm cache these need no generator, so they share no chunk with it.
const light = {
  register: 'packages/unplugin/src/register.ts',
  'node-hooks': 'packages/unplugin/src/adapters/node-thread.ts',
  jest: 'packages/unplugin/src/jest.ts',
  'jest-preset': 'packages/unplugin/src/jest-preset.ts',
}

// To import a CommonJS file, Node first scans all of it for exports, which for this one costs more than loading it.
const requiredParser = {
  name: 'required-parser',
  setup({ onResolve, onLoad }) {
    const contents = `
      import { createRequire } from 'node:module'
      const load = createRequire(import.meta.url)
      export const parse = (text, options) => load('@babel/parser').parse(text, options)`
    onResolve({ filter: /^@babel\/parser$/ }, ({ path }) => ({ path, namespace: 'required' }))
    onLoad({ filter: /./, namespace: 'required' }, () => ({ contents }))
  },
}

function emitDeclarations() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' })
  // The workspace packages are not published, so their names become relative paths.
  const { paths } = readJson('tsconfig.json').compilerOptions
  for (const name of readdirSync('dist/types', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
    const file = join('dist/types', name)
    const relink = (_, quote, specifier) => {
      const target = paths[specifier][0].replace('./packages', 'dist/types').replace(/\.ts$/, '.js')
      return `${quote}./${relative(dirname(file), target).replaceAll('\\', '/')}${quote}`
    }
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(['"])(@aheadjs\/[\w/]+)\1/g, relink))
  }
}

const isQuick = process.argv.includes('--quick')

writeKernelTypes()
// The ready languages are slow to build, and are built again only if they would change.
for (const name of !isQuick && existsSync('dist') ? readdirSync('dist') : [])
  if (name !== 'ready') rmSync(join('dist', name), { recursive: true })
await build({ ...shared, entryPoints: standalone, platform: 'neutral' })
await build({ ...shared, entryPoints: light, platform: 'node' })
await build({
  ...shared,
  entryPoints: tools,
  platform: 'node',
  splitting: true,
  chunkNames: '[name]-[hash]',
  plugins: [requiredParser],
})
if (!isQuick) {
  emitDeclarations()
  execFileSync(process.execPath, ['scripts/ready.mjs'], { stdio: 'inherit' })
}
