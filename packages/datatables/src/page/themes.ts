import type { Slot, Theme } from '../protocol.ts'

type ClassMap = Record<Slot, string>

const bootstrap: ClassMap = {
  root: '',
  table: 'table table-hover align-middle mb-0',
  head: '',
  row: '',
  selectedRow: 'table-active',
  foot: 'table-group-divider',
  button: 'btn border bg-body-tertiary focus-ring',
  primaryButton: 'btn btn-primary',
  dangerButton: 'btn btn-danger',
  iconButton: 'btn btn-sm border-0',
  input: 'form-control',
  textarea: 'form-control',
  select: 'form-select',
  checkbox: 'form-check-input mt-0',
  radio: 'form-check-input mt-0',
  invalid: 'is-invalid',
  label: 'form-label mb-0',
  muted: 'text-body-secondary',
  error: 'text-danger-emphasis small',
  panel: 'border rounded p-3',
  badge: 'badge rounded-pill text-bg-primary',
  dialog: 'border rounded-3 shadow-lg bg-body text-body',
  dialogTitle: 'h5 mb-0',
  tabs: 'nav nav-tabs',
  tab: 'nav-link',
  activeTab: 'active',
  menu: 'border rounded shadow bg-body',
  success: 'alert alert-success mb-0',
  warning: 'alert alert-warning mb-0',
  danger: 'alert alert-danger mb-0',
}

const uikit: ClassMap = {
  root: '',
  table: 'uk-table uk-table-divider uk-table-hover uk-table-small uk-table-middle uk-margin-remove',
  head: '',
  row: '',
  selectedRow: 'uk-active',
  foot: '',
  button: 'uk-button uk-button-default',
  primaryButton: 'uk-button uk-button-secondary',
  dangerButton: 'uk-button uk-button-danger',
  iconButton: 'uk-icon',
  input: 'uk-input',
  textarea: 'uk-textarea',
  select: 'uk-select',
  checkbox: 'uk-checkbox uk-margin-remove',
  radio: 'uk-radio uk-margin-remove',
  invalid: 'uk-form-danger',
  label: 'uk-form-label',
  muted: 'uk-text-small',
  error: 'uk-text-danger uk-text-small',
  panel: 'uk-background-muted uk-padding-small',
  badge: 'uk-badge',
  dialog: 'uk-card uk-card-default',
  dialogTitle: 'uk-h3 uk-margin-remove',
  tabs: '',
  tab: 'uk-button uk-button-small',
  activeTab: 'uk-button-secondary',
  menu: 'uk-background-default uk-box-shadow-medium',
  success: 'uk-alert uk-alert-success uk-margin-remove',
  warning: 'uk-alert uk-alert-warning uk-margin-remove',
  danger: 'uk-alert uk-alert-danger uk-margin-remove',
}

// Tailwind finds classes by reading this text, so each must stand whole.
const button = 'rounded-md px-3 py-2 text-sm font-medium disabled:opacity-50'
const input =
  'rounded-md border border-slate-400 bg-white px-3 py-2 text-sm dark:border-slate-500 dark:bg-slate-900'
const surface =
  'border border-slate-200 bg-white text-slate-900 shadow-xl dark:border-slate-700 dark:bg-slate-900 dark:text-slate-100'

const tailwind: ClassMap = {
  root: 'text-sm text-slate-900 dark:text-slate-100',
  table: '**:[th,td]:px-3 **:[th,td]:py-2',
  head: 'bg-slate-100 dark:bg-slate-800',
  row: 'border-b border-slate-200 hover:bg-slate-50 dark:border-slate-700 dark:hover:bg-slate-800',
  selectedRow: 'bg-indigo-50 dark:bg-indigo-950',
  foot: 'font-medium',
  button: `${button} border border-slate-300 hover:bg-slate-100 dark:border-slate-600 dark:hover:bg-slate-800`,
  primaryButton: `${button} border border-indigo-600 bg-indigo-600 text-white hover:bg-indigo-700`,
  dangerButton: `${button} border border-red-700 bg-red-700 text-white hover:bg-red-800`,
  iconButton: 'rounded p-1.5 hover:bg-slate-200 dark:hover:bg-slate-700',
  input,
  textarea: input,
  select: input,
  checkbox: 'size-4 accent-indigo-600',
  radio: 'size-4 accent-indigo-600',
  invalid: 'ring-2 ring-red-600',
  label: 'font-medium',
  muted: 'text-slate-600 dark:text-slate-400',
  error: 'text-red-700 dark:text-red-300',
  panel: 'rounded-lg border border-slate-200 p-4 dark:border-slate-700',
  badge: 'rounded-full bg-indigo-600 px-2 text-xs text-white',
  dialog: `${surface} rounded-xl`,
  dialogTitle: 'text-lg font-semibold',
  tabs: 'border-b border-slate-200 dark:border-slate-700',
  tab: 'px-3 py-2 font-medium',
  activeTab: 'border-b-2 border-indigo-600 text-indigo-700 dark:text-indigo-300',
  menu: `${surface} rounded-md`,
  success: 'rounded-md bg-green-100 p-3 text-green-900',
  warning: 'rounded-md bg-amber-100 p-3 text-amber-900',
  danger: 'rounded-md bg-red-100 p-3 text-red-900',
}

/** The plain theme needs no classes: the element's own stylesheet draws it. */
export const THEMES: Record<Theme, Partial<ClassMap>> = { plain: {}, bootstrap, uikit, tailwind }
