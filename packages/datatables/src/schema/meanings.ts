// What a column's name says about its content.
import type { SchemaColumn, TableSchema } from './schema.ts'

/** `'PasswordHash'` gives `'password_hash'`. */
function inWords(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_+|_+$/g, '')
    .toLowerCase()
}

const ownWords = ({ name }: TableSchema): string => inWords(name.slice(name.lastIndexOf('.') + 1))
const singular = (words: string): string => words.replace(/ies$/, 'y').replace(/(?<=ss)es$|(?<!s)s$/, '')

const SECRET_ANYWHERE =
  /pass_?(word|wd|phrase|code)|secret(?!ar)|token(?!iz)|credential|encrypted|cipher_?text/
const SECRET_WORDS = new RegExp(
  `(^|_)(${[
    'pass|pwd?|pin|hash(ed)?|digest|salt|[th]?otp|jwt|cookie|nonce|ssn|cv[vc]|iban|dsn|connection_string',
    '(api|private|access|auth|session|signing|encryption|license|licence|activation|reset|master|stream)_?key',
    '(recovery|backup|verification|confirmation|reset|auth|access|security|invite|mfa|2fa)_?code',
    'session_?(id|sid|data|payload|sess)|security_(answer|stamp)|(card|cc|social_security)_?(number|no)|credit_?card',
  ].join('|')})s?\\d*(_|$)`,
)
/** Such a column means what its table does, as the `value` of `api_keys`. */
const GENERIC = /^(id|sid|key|value|code|data|payload|sess)$/

export function looksSecret(table: TableSchema, { name, kind, choices }: SchemaColumn): boolean {
  if (kind === 'boolean' || kind === 'date' || kind === 'datetime' || choices) return false
  const words = inWords(name)
  // A number that counts tokens, or that refers to a session, is none.
  if (kind === 'integer' || kind === 'decimal')
    return (
      /(^|_)(pin|pass_?(word|code)|t?otp|ssn|cv[vc]|secret)$/.test(words) ||
      (/_(code|number)$/.test(words) && SECRET_WORDS.test(words))
    )
  const meaning = GENERIC.test(words) ? `${singular(ownWords(table))}_${words}` : words
  return SECRET_ANYWHERE.test(meaning) || SECRET_WORDS.test(meaning)
}

/** The columns by which people know a row, best first. Empty if it has only numbers and details. */
export function namingColumns(table: TableSchema): SchemaColumn[] {
  const texts = table.columns.filter(
    (column) => column.kind === 'text' && column.readable && !looksSecret(table, column),
  )
  const squeezed = (name: string): string => inWords(name).replaceAll('_', '')
  const own = singular(ownWords(table)).replaceAll('_', '')
  const named = (...names: string[]): SchemaColumn[] =>
    names.flatMap((name) => texts.filter((column) => squeezed(column.name) === name)).slice(0, 1)
  const person = [
    ...named('firstname', 'givenname', 'forename'),
    ...named('lastname', 'familyname', 'surname'),
  ]
  const candidates = [
    person.length === 2 ? person : [],
    named('name', 'displayname', 'fullname', `${own}name`, 'companyname'),
    named('title', `${own}title`, 'label', own, 'subject', 'headline'),
    person,
    named('username', 'nickname', 'login', 'email', 'emailaddress'),
    named(...['reference', 'number', 'no', 'code'].flatMap((name) => [name, own + name]), 'sku', 'slug'),
    texts
      .filter(({ name }) => /_(name|title)$/.test(inWords(name)) || /^(file|host)name$/i.test(name))
      .slice(0, 1),
    named('description', `${own}description`).filter(({ long }) => !long),
  ]
  return candidates.find((columns) => columns.length > 0) ?? []
}
