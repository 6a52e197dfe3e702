import { isForMariadb, versionOf } from '../../lexical/executable-comments/versions.js'
import { base } from './$layer.js'

const MYSQL_8_5 = 80500

export class Lexer extends base.Lexer {
  static readonly $leavesTokensAlone = true

  /** What every release of MySQL 8.4 skips is a plain comment here. */
  override $skips(opener: string): boolean {
    return isForMariadb(opener) || versionOf(opener) >= MYSQL_8_5
  }
}
