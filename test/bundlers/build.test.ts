import { readdirSync, statSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { bundlers, runBundle } from '../support/bundlers.js'
import { createCalculator, printing, refinement } from '../support/calculator.js'
import { run } from '../support/run.js'

const clean = { errors: '', warnings: '' }
const mycalc = './equations/mycalc.equation'

const twoFamilies = {
  'dsl/double/push.ts': refinement('Push', 'execute(s: number[]) { super.execute(s); s.push(s.pop()! * 2) }'),
  'dsl/negate/push.js': refinement('Push', 'execute(s) { super.execute(s); s.push(-s.pop()) }'),
  'dsl/unlisted/push.ts': refinement('Push', "execute() { throw new Error('an unlisted layer') }"),
  'equations/double.equation': './mycalc.equation dsl/double',
  'equations/negate.equation': './adder.equation dsl/negate',
}

describe.each(bundlers)('$name', (bundler) => {
  test.each([false, true])('builds the calculator (minified: %s)', async (minify) => {
    const project = createCalculator({
      'main.js': `import calc from '${mycalc}'
        import grammar from './dsl/Kalc/calcGram/grammar.b'
        const values = ['1 3 +', '1 3 -'].map((input) => calc.parse(input).value())
        console.log(JSON.stringify({ values, dump: calc.parse('2 3 +').dump(), bare: grammar.parse(' 1 +').print() }))`,
    })
    expect(await bundler.build(project, { minify })).toEqual(clean)
    const { values, dump, bare } = JSON.parse(await runBundle(project))
    expect(values).toEqual([4, -2])
    expect(
      dump
        .trimEnd()
        .split('\n')
        .map((line) => line.trim()),
    ).toEqual(['0Actions', '1ActionsElem', '2Push', '1ActionsElem', '2Push', '1ActionsElem', '2Plus'])
    expect(bare).toBe(' 1 +')
  })

  test.each([
    ['double', 'negate'],
    ['negate', 'double'],
  ])('keeps two equations apart: %s, then %s', async (...order) => {
    const project = createCalculator({
      ...twoFamilies,
      'main.js': `${order.map((name) => `import ${name} from './equations/${name}.equation'`).join('\n')}
        console.log(double.parse('1 3 +').value(), negate.parse('1 3 +').value())`,
    })
    expect(await bundler.build(project)).toEqual(clean)
    expect(await runBundle(project, '--disallow-code-generation-from-strings')).toBe('8 -4\n')
    expect(project.read('out/main.mjs')).not.toContain('an unlisted layer')
    const { sources } = JSON.parse(project.read('out/main.mjs.map'))
    expect(sources.filter((path) => !/\/(dsl|equations)\/|\/main\.js$|kernel(\.js)?$|webpack\//.test(path))).toEqual([])
  })

  test("finds and strips a layer's TypeScript helpers", async () => {
    const project = createCalculator({
      'main.js': printing('./scaled.equation', '1 3 +'),
      'scaled.equation': './equations/mycalc.equation scale',
      'scale/push.ts': refinement(
        'Push',
        'execute(s: number[]) { walk(this, { enter() {} }); s.push(scale(Number(this.text))) }',
        "import { scale } from './lib/scale.js'; import { walk } from 'aheadjs/runtime'",
      ),
      'scale/lib/scale.ts': "import { Factor } from '../factor'\nexport const scale = (n: number) => n * Factor.Ten",
      'scale/factor.ts': 'export enum Factor { Ten = 10 }',
    })
    expect(await bundler.build(project)).toEqual(clean)
    expect(await runBundle(project)).toBe('40\n')
  })

  test("maps a throw to the layer's line", async () => {
    const project = createCalculator({ 'main.js': `import calc from '${mycalc}'\ncalc.parse('+').value()` })
    expect(await bundler.build(project)).toEqual(clean)
    const line = project.read('dsl/Kalc/calcActions/execute.ts').split('throw')[0].split('\n').length
    const { stderr } = await run(process.execPath, ['--enable-source-maps', 'out/main.mjs'], { cwd: project.root })
    expect(stderr).toContain(`dsl/Kalc/calcActions/execute.ts:${line}:`)
  })

  test('resolves aliases, in imports and in equations', async () => {
    const project = createCalculator({
      'main.js': printing('@languages/aliased.equation', '1 3 -'),
      'equations/aliased.equation': '@languages/adder.equation @kalc/minusGram @kalc/minusActions',
    })
    const alias = { '@languages': project.path('equations'), '@kalc': project.path('dsl/Kalc') }
    expect(await bundler.build(project, { alias })).toEqual(clean)
    expect(project.exists('equations/aliased.equation.d.ts')).toBe(true)
    expect(await runBundle(project)).toBe('-2\n')
  })

  test('imports an equation from a package, and from the model path', async () => {
    const project = createCalculator({
      'main.js': printing('kalc/mycalc.equation', '1 3 -'),
      'node_modules/kalc/package.json': '{ "name": "kalc", "exports": { "./*": "./equations/*" } }',
      'node_modules/kalc/equations/mycalc.equation': 'calcGram calcActions minusGram minusActions',
    })
    expect(await bundler.build(project, { plugin: { modelPath: project.path('dsl/Kalc') } })).toEqual(clean)
    expect(await runBundle(project)).toBe('-2\n')
    expect(readdirSync(project.path('node_modules/kalc/equations'))).toEqual(['mycalc.equation'])
  })

  test.each(['my layers (é)', 'c# 100%'])('takes layers from a folder named %s', async (name) => {
    const project = createCalculator({
      'main.js': printing('./odd.equation', '1'),
      'odd.equation': `./equations/adder.equation "./${name}"`,
      [`${name}/push.mts`]: refinement('Push', 'execute(s: number[]) { s.push(n) }', "import { n } from './n.mjs'"),
      [`${name}/n.mts`]: 'export const n: number = 7',
    })
    expect(await bundler.build(project)).toEqual(clean)
    expect(await runBundle(project)).toBe('7\n')
  })

  test('follows a linked equation to its own folder', async () => {
    const project = createCalculator({ 'main.js': printing('./linked.equation', '1 3 -') })
    symlinkSync(project.path('equations/mycalc.equation'), project.path('linked.equation'))
    expect(await bundler.build(project)).toEqual(clean)
    expect(await runBundle(project)).toBe('-2\n')
  })

  test('writes declarations once, unless told not to', async () => {
    const project = createCalculator({ 'main.js': printing(mycalc) })
    const declarations = ['equations/mycalc.equation.d.ts', 'dsl/Kalc/minusActions/$layer.d.ts']
    await bundler.build(project, { plugin: { dts: false } })
    expect(declarations.filter(project.exists)).toEqual([])
    const times = () => declarations.map((name) => statSync(project.path(name)).mtimeMs)
    await bundler.build(project)
    const first = times()
    await bundler.build(project)
    expect(times()).toEqual(first)
  })

  test('gives the same bytes from any folder', async () => {
    const projects = [1, 2].map(() => createCalculator({ 'main.js': printing(mycalc) }))
    for (const project of projects) expect(await bundler.build(project)).toEqual(clean)
    const [first, second] = projects.map((project) => project.read('out/main.mjs') + project.read('out/main.mjs.map'))
    expect(first).toBe(second)
    expect(first).not.toContain(projects[0].root)
  })
})
