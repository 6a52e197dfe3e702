// Everything that a grammar or a refinement can make slow happens here, where it cannot freeze the page.
import { createComposer, memoryHost, renderDiagnostic } from 'aheadjs/core'
import { analyse } from './analyse.js'
import { type LanguageModule, kernelUrl, link } from './link.js'
import { EQUATION_PATH, type Problem, type Reply, type Service } from './protocol.js'
import { sketchRules } from './sketch.js'

const files: Record<string, string> = {}
const composer = createComposer(memoryHost(files), { runtime: kernelUrl })
let language: LanguageModule | undefined
let format: ((text: string, options: { width: number }) => string) | undefined

const service: Service = {
  async compose(given, equation) {
    const began = performance.now()
    // The last language is of use only within its family.
    if (Object.keys(given).some((path) => !(path in files))) language = format = undefined
    for (const path of Object.keys(files)) delete files[path]
    Object.assign(files, given, { [EQUATION_PATH]: equation })

    const composition = await composer.compose(EQUATION_PATH)
    const problems = composition.diagnostics.flatMap((diagnostic): Problem | [] => {
      const { severity, message, layer, span } = diagnostic
      if (severity === 'advice') return []
      const report = renderDiagnostic(diagnostic, { root: '/' })
      return { severity, message, report, layer, path: span.file.path, start: span.start, end: span.end }
    })
    if (composition.code === undefined) return { problems, milliseconds: performance.now() - began }
    language = await link(composer, composition, files)
    format = Reflect.get(language, composition.tools?.get('format') ?? 'format')
    return { problems, rules: sketchRules(composition), milliseconds: performance.now() - began }
  },
  analyse: (text, resultMethod) => language && analyse(language, text, resultMethod),
  format: (text, width) => format?.(text, { width }),
  tokenize: (text) =>
    language?.default.tokenize(text).map(({ type, category, start, end }) => ({ type, category, start, end })) ?? [],
  complete: (text, offset) => language?.complete(text, offset) ?? { from: offset, tokens: [] },
}

addEventListener('message', async ({ data }: MessageEvent<{ method: keyof Service; args: unknown[] }>) => {
  let reply: Reply
  try {
    reply = { value: await Reflect.apply(service[data.method], service, data.args) }
  } catch (thrown) {
    reply = { failure: String(thrown) }
  }
  postMessage(reply)
})
