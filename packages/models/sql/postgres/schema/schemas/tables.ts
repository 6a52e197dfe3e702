import { type Claim } from '../../../shared/table-usage/claims.js'
import { base, BareTarget, CreateSchema, Name } from './$layer.js'

export class SchemaElement extends base.SchemaElement {
  /** What is created along with a schema is in that schema. */
  $tables(): Claim[] {
    const schema = this.parent instanceof CreateSchema && (this.parent.name ?? this.parent.owner?.name)
    const target = this.command.children.find((child): child is BareTarget => child instanceof BareTarget)
    return target && schema instanceof Name ? [{ node: target, role: 'write', parts: [schema, target.name] }] : []
  }
}
