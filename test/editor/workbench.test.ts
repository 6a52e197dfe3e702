import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { describeInBrowser, launchBrowser } from '../support/browser.js'
import { createFolder, repository } from '../support/project.js'
import { serve } from './serve.js'

describeInBrowser('the workbench, built as a static page', () => {
  let browser, server, page, thrown

  beforeAll(async () => {
    const outDir = createFolder().path('site')
    await build({ root: join(repository, 'playground/workbench'), build: { outDir }, logLevel: 'silent' })
    server = await serve(outDir)
    browser = await launchBrowser()
  })
  afterAll(() => Promise.all([browser?.close(), server?.close()]))

  beforeEach(async () => {
    page = await browser.newPage({
      viewport: { width: 1400, height: 900 },
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    page.setDefaultTimeout(60_000)
    thrown = []
    page.on('pageerror', (error) => thrown.push(error))
    await page.goto(server.url)
    await shown('#result').toBe('40')
  })
  afterEach(async () => {
    await page.close()
    expect(thrown).toEqual([])
  })

  const shown = (selector) =>
    expect.poll(async () => (await page.locator(selector).allTextContents()).join('|'), { timeout: 60_000 })
  const layer = (name) => page.getByRole('checkbox', { name, exact: true })
  const family = (name) => page.getByRole('radio', { name, exact: true }).check()
  const edit = (name) => page.getByRole('button', { name: `Edit ${name}` }).click()

  async function write(name, text) {
    await page.getByRole('textbox', { name }).focus()
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.insertText(text)
  }

  test('the formatted text follows the input, and the width that is dragged', async () => {
    await family('JSON')
    await write('Input', '{"numbers":[1,2],"empty":{}}')
    await shown('#formatted').toBe('{ "numbers": [1, 2], "empty": {} }\n')
    await page.getByRole('slider', { name: 'Width' }).fill('20')
    await shown('#formatted').toBe('{\n  "numbers": [1, 2],\n  "empty": {}\n}\n')
    await shown('#width-note').toBe('20 columns')
    await write('Input', '{"numbers"')
    await shown('#formatted').toBe('Only a valid input can be formatted.')
  })

  test('ticking a layer makes a rejected input valid', async () => {
    await write('Input', '6 7 *')
    await shown('#verdict').toBe('1 error')
    await shown('#input .cm-lintRange-error').toBe('*')

    await layer('mine').check()
    await shown('#result').toBe('42')
    await shown('#verdict').toBe('Valid')
    await shown('#input .cm-lintRange-error').toBe('')
    await shown('#input .number').toBe('6|7')
    await shown('#rule-Action .origin').toBe('calcGram|mine|minusGram')
    const fills = await page
      .locator('#rule-Action rect')
      .evaluateAll((boxes) => boxes.map((box) => getComputedStyle(box).fill))
    expect(new Set(fills).size).toBe(3)

    await page.getByRole('button', { name: 'Copy' }).click()
    await shown('#copy').toBe('Copied')
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^dsl\/Kalc\/calcGram\n[^]*\nmine\n$/)
  })

  test('a completion is accepted', async () => {
    await family('SQL')
    await shown('#verdict').toBe('1 error')
    await write('Input', 'SELECT a ')
    await page.keyboard.type('FRO')
    await shown('.cm-tooltip-autocomplete [aria-selected]').toBe('FROM')
    await page.getByRole('option', { name: 'FROM', exact: true }).click()
    await page.keyboard.insertText(' t')
    await shown('#input .cm-content').toBe('SELECT a FROM t')
    await shown('#result').toContain('name: "t"')
  })

  test.each([
    ['PostgreSQL', 'postgres', 'carts'],
    ['DuckDB', 'duckdb', 'totals'],
    ['MySQL', 'mysql', 'orders'],
  ])('%s refuses the write in its sample until the whole dialect is chosen', async (title, preset, written) => {
    await family(title)
    await shown('#equation').toContain(`${preset}/keywords`)
    await shown('#verdict').toMatch(/errors?$/)
    await page.getByRole('button', { name: preset, exact: true }).click()
    await shown('#verdict').toBe('Valid')
    await shown('#result').toMatch(new RegExp(`writes[^]*${written}`))
  })

  test('a draft in which the whole SQL core was edited still composes, with its edit', async () => {
    const core = '/aheadjs/models/sql/core/grammar.b'
    const base = readFileSync(join(repository, 'packages/models/sql/shared/base/grammar.b'), 'utf8')
    const edits = { [core]: base.replace('"where" condition', '"whenever" condition') }
    const ticked = ['core', 'joins', 'ctes', 'table-usage'].map((name) => `aheadjs/models/sql/${name}`)
    const draft = JSON.stringify({ ticked, input: 'SELECT a FROM t, u WHENEVER b', edits, openFile: core })
    await page.evaluate((text) => localStorage.setItem('aheadjs-workbench:sql', text), draft)
    await family('SQL')
    await shown('#result').toContain('name: "u"')
    await shown('#verdict').toBe('Valid')
  })

  test('markup in a grammar or an input stays text', async () => {
    const markup = '<img src=x onerror=document.title=1><script>document.title=2</script>'
    await family('JSON')
    await layer('mine').check()
    await edit('mine')
    await write('Layer source', `Value : "${markup}" :: DateValue | Nothing ; // ${markup}`)
    await shown('#problems').toContain('<img src=x')
    await write('Layer source', `Value : "${markup}" :: DateValue ;`)
    await shown('#rule-Value .literal text').toContain(markup)

    await write('Input', `["${markup}"]`)
    await shown('#result').toBe(`["${markup}"]`)
    await shown('#tree .text').toContain(markup)
    await write('Input', `[1 ${markup}]`)
    await shown('#errors').toContain('<img src=x')
    expect(await page.locator('body :is(img[src="x"], script)').count()).toBe(0)
    expect(await page.title()).toBe('aheadjs workbench')
  })

  test('the keyboard ticks layers and chooses nodes', async () => {
    await page.getByRole('button', { name: 'mycalc' }).focus()
    for (const key of ['Tab', 'End', 'Space']) await page.keyboard.press(key)
    await shown('#equation').toContain('mine')
    await shown('#rule-Action .literal text').toContain('*')
    await write('Input', '12 30 *')
    await shown('#result').toBe('360')

    await page.getByRole('tree').focus()
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowDown']) await page.keyboard.press(key)
    await shown('#tree [aria-selected=true]').toBe('Push')
    await shown('.chosen-text').toBe('30')
  })

  test('a layer that lacks another is reported, and can be unticked', async () => {
    await layer('minusGram').uncheck()
    await shown('#problems').toContain('Minus')
    await page.getByRole('button', { name: 'Untick minusActions' }).click()
    await shown('#status').toContain('Composed 2 layers')
    await shown('#verdict').toBe('1 error')
  })

  test('work that never ends freezes nothing, and the next edit takes over', async () => {
    await page.getByRole('combobox', { name: 'File' }).selectOption('/mine/execute.ts')
    await layer('mine').check()
    const times = (body) =>
      `import { base } from './$layer.js'\nexport class Times extends base.Times { execute(stack) { ${body} } }`
    await write('Layer source', times('stack.push(1)'))
    await write('Input', '6 7 *')
    await shown('#result').toBe('1')

    await write('Layer source', times('for (;;);'))
    await page.waitForSelector('#status.busy, #input-panel[aria-busy=true]')
    await shown('#status').toContain('Composed')
    await write('Input', '6 7 +')
    await shown('#result').toBe('13')
  })

  test('follows the system into the dark, and keeps edits over a reload', async () => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    const light = await background()
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await background()).not.toBe(light)
    await page.getByRole('combobox', { name: 'Theme' }).selectOption('Light')
    await write('Input', '2 3 +')
    await page.reload()
    await shown('#result').toBe('5')
    expect(await background()).toBe(light)
  })
})
