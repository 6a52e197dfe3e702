import { type Claim, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base, PublishedTable } from './$layer.js'

/** In a list, an item that is only a name is of the same kind as the one before it. */
export class PublishedObjects extends base.PublishedObjects {
  $tables(): Claim[] {
    let isTable = true
    return this.objects.flatMap((object) => {
      const [first] = object.children
      if (!('children' in first!)) isTable = isWord(first!, 'table')
      return isTable && object instanceof PublishedTable ? claims('read', [object.table.table]) : []
    })
  }
}
