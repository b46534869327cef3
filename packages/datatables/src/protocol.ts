// What the endpoints and the element say to each other. The browser imports this file too.

export type Value = string | number | boolean | null
export type Values = Record<string, Value>

export type FieldType =
  | 'text'
  | 'textarea'
  | 'email'
  | 'url'
  | 'tel'
  | 'password'
  | 'number'
  | 'json'
  | 'boolean'
  | 'checkbox'
  | 'radio'
  | 'select'
  | 'lookup'
  | 'date'
  | 'datetime'
  | 'time'
  | 'file'
  | 'image'
  | 'hidden'
  | 'static'

export type Comparison = '=' | '!=' | '>' | '>=' | '<' | '<='
export type TextOperator = 'contains' | 'not contains' | 'starts with' | 'ends with' | 'regexp'
export type Operator = Comparison | TextOperator | 'in' | 'not in' | 'between'

/** `false` and `null` remove an attribute. */
export type Attributes = Record<string, string | number | boolean | null>

export interface Choice {
  value: Value
  label: string
}

export interface Test {
  name: string
  operator: Operator
  operands: Value[]
}

export interface Effects {
  value?: Value
  readonly?: boolean
  required?: boolean
  hidden?: boolean
  class?: string
  attributes?: Attributes
}

export interface Rule extends Effects {
  tests: Test[]
}

/** How a value is shown and entered. */
export interface Control {
  name: string
  label: string
  type: FieldType
  choices?: Choice[]
  format?: string
  /** A number that has no fraction. */
  whole?: boolean
  placeholder?: string
  lookup?: { minChars: number; dependsOn: string[] }
}

export interface FieldView extends Control, Omit<Effects, 'value'> {
  tab?: string
  help?: string
  content?: string
  default?: Value
  /** The extensions that an upload may have, and its most bytes. */
  upload?: { extensions: string[]; maxBytes: number }
  rules: Rule[]
}

export interface FormView {
  title: string
  class?: string
  fields: FieldView[]
  /** What the columns of a new row hold unless a field says otherwise. */
  start: Values
}

export type Statistic = 'sum' | 'avg'
export type Extent = 'page' | 'all'

export interface ColumnView extends Control {
  sortable: boolean
  decimals?: number
  class?: string
  /** The field that edits its cells in place. */
  editor?: FieldView
}

export interface FilterView extends Control {
  operator: Operator
}

export interface ActionView {
  name: string
  label: string
  kind: 'edit' | 'delete' | 'link' | 'server' | 'event'
  /** A built-in icon's name, or trusted markup. */
  icon?: string | { html: string }
  href?: string
  confirm?: string
  class?: string
  attributes?: Attributes
}

export type Slot =
  | 'root'
  | 'table'
  | 'head'
  | 'row'
  | 'selectedRow'
  | 'foot'
  | 'button'
  | 'primaryButton'
  | 'dangerButton'
  | 'iconButton'
  | 'input'
  | 'textarea'
  | 'select'
  | 'checkbox'
  | 'radio'
  | 'invalid'
  | 'label'
  | 'muted'
  | 'error'
  | 'panel'
  | 'badge'
  | 'dialog'
  | 'dialogTitle'
  | 'tabs'
  | 'tab'
  | 'activeTab'
  | 'menu'
  | 'success'
  | 'warning'
  | 'danger'

export type Theme = 'plain' | 'bootstrap' | 'uikit' | 'tailwind'

export interface TableView {
  title: string
  theme: Theme
  classes: Partial<Record<Slot, string>>
  columns: ColumnView[]
  filters: FilterView[]
  search: boolean
  sort: string
  perPage: number | 'all'
  pageSizes: (number | 'all')[]
  exports: string[]
  add?: FormView
  edit?: FormView
  actionGroups: (ActionView | { html: string })[][]
  actionsAt: 'start' | 'end'
  bulkActions: ActionView[]
}

export interface Row {
  key?: string
  /** Changes with the row's content. An edit sends it back in If-Match. */
  version?: string
  values: Values
  /** What look-up values stand for. */
  labels?: Record<string, string>
  /** The actions that this user may take on it. */
  can?: string[]
  class?: string
}

export interface Total {
  statistic: Statistic
  extent: Extent
  label?: string
  values: Values
}

export interface RowPage {
  items: Row[]
  total: number
  page: number
  perPage: number
  lastPage: number
  totals: Total[]
}

export interface Problem {
  status: number
  detail?: string
  errors?: { path: string[]; message: string }[]
  /** After a refused edit, the row as it is now. */
  row?: Row
}
