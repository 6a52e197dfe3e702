const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u
const FIRST_COMBINING = 0x300

/** The columns that a piece of one line takes. */
export function columnsOf(text: string): number {
  let at = 0
  while (at < text.length && text.charCodeAt(at) < FIRST_COMBINING) at++
  let columns = at
  if (at < text.length) for (const each of text.slice(at)) columns += NO_WIDTH.test(each) ? 0 : WIDE.test(each) ? 2 : 1
  return columns
}
