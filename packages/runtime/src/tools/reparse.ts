// Checks an edit by reading its text again.
import { MOVE, type Program, THEN } from '../grammar/program.js'
import { type Parts, type Reader, openReader } from '../parse/cursor.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { type Excerpt, type Site, excerptOf } from './excerpt.js'
import { isRule } from './newcomer.js'
import { type Adjustment, reconcile } from './reconcile.js'

/** An excerpt starts at most this many ancestors above its site. */
const HIGHEST = 24

export function partsOf(node: AstNode): Parts {
  return node.$parts as Parts
}

/** The rules that can give a node, the most general first. */
export function rulesFor(node: AstNode): string[] {
  return node.$kinds.filter((kind) => isRule(node, kind)).reverse()
}

/** With no tree, the reader can say why. What a refinement throws counts as no tree. */
export function readAs(parts: Parts, start: string, text: string): { tree?: AstNode; reader?: Reader } {
  try {
    const reader = openReader(parts, text, { start })
    const tree = reader.read()
    return { tree: tree && (parts.reshape?.(tree) ?? tree), reader }
  } catch {
    return {}
  }
}

const stateful = /* @__PURE__ */ new WeakMap<Parts, boolean>()

/** With `%then`, any earlier text may bear on how a piece is read. */
function hasState(parts: Parts & { tables?: { program: Program } }): boolean {
  if (!stateful.has(parts))
    stateful.set(
      parts,
      Boolean(parts.tables?.program.code.some(([operation, what]) => operation === MOVE && what === THEN)),
    )
  return stateful.get(parts)!
}

/** The text around a site, or with `isWhole` that of all its tree, and the trees that this text gives. */
function* reread(site: Site, isWhole: boolean): Generator<[Excerpt, AstNode]> {
  const path = new Map<AstNode, Child | undefined>([[site.parent, site.child]])
  isWhole ||= hasState(partsOf(site.parent))
  let top = site.parent
  const goesOn = (): boolean =>
    isWhole || path.size < HIGHEST || !rulesFor(top).length || top.$parts !== top.parent!.$parts
  for (; top.parent && goesOn(); top = top.parent) path.set(top.parent, top)

  const excerpt = excerptOf(top, site, isWhole ? undefined : path)
  for (const rule of top.$rule && !top.parent ? [top.$rule] : rulesFor(top)) {
    const { tree } = readAs(partsOf(top), rule, excerpt.text)
    if (tree) yield [excerpt, tree]
  }
}

/** If a site's text gives the same classes and tokens again: what is left to do to make the tree the very same. */
export function readBack(site: Site, isWhole: boolean): Adjustment | undefined {
  for (const [excerpt, tree] of reread(site, isWhole)) {
    const adjust = reconcile(excerpt, excerptOf(tree), site, isWhole)
    if (adjust) return adjust
  }
  // The closer cut may be what it failed on.
  return site.isAlike && !isWhole ? readBack({ ...site, isAlike: false }, false) : undefined
}

/** The nodes and the token that have just the text of a site's child when that is read in its place, outermost first. */
export function readingsAt(site: Site, isWhole: boolean): Child[] {
  const [[{ start = -1, end = -1 } = {}, tree] = []] = reread({ ...site, isAlike: false }, isWhole)
  const readings: Child[] = []
  for (let child: Child | undefined = tree; child;) {
    if (child.start === start && child.end === end) readings.push(child)
    child = isNode(child) ? child.children.find((each) => each.start <= start && end <= each.end) : undefined
  }
  return readings
}
