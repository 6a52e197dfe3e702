export type { TableName, TableUsage } from '../../shared/table-usage/tables.js'
