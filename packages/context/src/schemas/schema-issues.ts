export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What libraries add to the standard's two members. It tells their own words from the client's. */
interface LibraryIssue extends SchemaIssue {
  /** zod and arktype. */
  readonly code?: unknown
  /** The issues of a union's branches, in zod and arktype. */
  readonly errors?: unknown
  /** The same in valibot. */
  readonly issues?: unknown
  readonly expected?: unknown
  /** The value, as valibot and zod 3 print it. */
  readonly received?: unknown
  /** The value, as arktype prints it. */
  readonly actual?: unknown
  readonly input?: unknown
  readonly kind?: unknown
  /** The names that zod does not know. */
  readonly keys?: unknown
}

const UNKNOWN_FIELD = 'Has a field that is not allowed'
const UNFIT_NAME = 'Has a field whose name is not valid'
const UNFIT_VALUE = 'Is not valid'
/** The keys of a record are the client's, and each is repeated for every fault below it. */
const LONGEST_KEY = 100

export function keysOf({ path = [] }: SchemaIssue): PropertyKey[] {
  return Array.from(path, (step) => (typeof step === 'object' ? step.key : step))
}

/** Whether the issue is that its value should have been a list. */
export function wantsList(issue: LibraryIssue): boolean {
  const depth = issue.path?.length ?? 0
  const isAtSamePlace = (branch: LibraryIssue) => !branch.path?.length || branch.path.length === depth
  const wanted = typeof issue.expected === 'string' ? issue.expected : issue.message
  if (/(?<!")\b(array|tuple)\b/i.test(wanted)) return true
  // A branch that failed on something other than the type would have taken a single value.
  const branches = branchesOf(issue).filter(isAtSamePlace)
  return branches.every(({ code }) => code === 'invalid_type') && branches.some(wantsList)
}

/** The names at the top of the value that the issue refuses as unknown. */
export function unknownKeysOf(issue: LibraryIssue): string[] {
  const path = keysOf(issue)
  if (issue.code === 'unrecognized_keys') return path.length === 0 ? (issue.keys as string[]) : []
  return path.length === 1 && isUnknownKey(issue) ? [String(path[0])] : []
}

/** Where the fault is and what is wrong, with nothing of what was submitted. */
export function describeIssue(issue: LibraryIssue): { path: (string | number)[]; message: string } {
  const path = keysOf(issue).map((key) => (typeof key === 'number' ? key : String(key).slice(0, LONGEST_KEY)))
  // An unknown name can be a secret too: JSON that is sent as a form is all one name.
  if (issue.code === 'unrecognized_keys') return { path, message: UNKNOWN_FIELD }
  if (isUnknownKey(issue)) return { path: path.slice(0, -1), message: UNKNOWN_FIELD }
  if (isUnfitKey(issue)) return { path: path.slice(0, -1), message: UNFIT_NAME }
  return { path, message: withoutValue(issue) }
}

/** valibot marks the issues that are about a key. A missing key has no input. */
function isAboutSentKey({ path, input }: LibraryIssue): boolean {
  return (path?.at(-1) as { origin?: unknown } | undefined)?.origin === 'key' && input !== undefined
}

function isUnknownKey(issue: LibraryIssue): boolean {
  if (issue.code === 'undeclared' || issue.expected === 'removed') return true
  return isAboutSentKey(issue) && issue.expected === 'never'
}

function isUnfitKey(issue: LibraryIssue): boolean {
  return issue.code === 'invalid_key' || isAboutSentKey(issue)
}

function branchesOf({ errors, issues }: LibraryIssue): LibraryIssue[] {
  const branches = errors ?? issues
  return Array.isArray(branches) ? branches.flat() : []
}

function withoutValue(issue: LibraryIssue): string {
  if (typeof issue.actual === 'string') return withoutActual(issue)
  if (issue.kind !== undefined && typeof issue.received === 'string')
    return withoutReceived(issue.message, issue.received)
  // zod 3.
  if (issue.code === 'invalid_enum_value') return issue.message.replace(/, received '.*/s, '')
  return issue.message
}

/** arktype writes `must be a number (was "x")`, and for a union it joins the messages of the branches. */
function withoutActual(issue: LibraryIssue): string {
  const family = (member: LibraryIssue): LibraryIssue[] => [member, ...branchesOf(member).flatMap(family)]
  const members = family(issue)
  if (members.some(isUnknownKey)) return UNKNOWN_FIELD
  // JSON.parse quotes the text around its fault.
  let message = issue.message.replace(/ \(SyntaxError: .*/s, '')
  for (const { actual } of members) {
    if (typeof actual !== 'string' || actual === '') continue
    message = message.replaceAll(` (was ${actual})`, '').replace(`(${actual}) must be`, 'must be')
    if (actual.startsWith('"') && actual.length > 2) message = message.replaceAll(actual, '…')
  }
  // The value was printed in some other way than `actual` has it.
  return /\(was (?!missing\))/.test(message) ? UNFIT_VALUE : message
}

/** valibot writes `Invalid type: Expected number but received "x"`; its translations keep the colon. */
function withoutReceived(message: string, received: string): string {
  for (const ending of [` but received ${received}`, `: Received ${received}`]) {
    if (message.endsWith(ending)) return message.slice(0, -ending.length)
  }
  if (received.startsWith('"')) return message.replaceAll(received, '…')
  const colon = message.search(/[:：]/)
  if (colon === -1 || !/^(-?\d|true|false)/.test(received)) return message
  const asWord = new RegExp(`(?<![\\w.=<>-])${received.replace(/\W/g, '\\$&')}(?!\\w|\\.\\d)`, 'g')
  return message.slice(0, colon) + message.slice(colon).replace(asWord, '…')
}
