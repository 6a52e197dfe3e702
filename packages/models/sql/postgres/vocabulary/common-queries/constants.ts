import { stringValue } from '../../lexical/strings/values.js'
import { base } from './$layer.js'

export abstract class Constant extends base.Constant {
  override $unescaped(text: string): string {
    return stringValue(text)
  }
}
