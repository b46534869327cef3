import { expect, test } from 'vitest'
import { execute, open, serve } from './shop.ts'

const columnsOf = (names, type) => names.split(' ').map((name) => `"${name}" ${type}`)

test.for([
  [
    'users',
    'text',
    'password PasswordHash passwd encrypted_password pw_salt apiKey AWSAccessKey accesstoken refresh_token client_secret totp_seed recovery_codes private_key ssn card_number SecurityStamp session_id',
    'name secretary passport compass keyword sort_key hashtag zip_code pinned shipping',
  ],
  [
    'users',
    'integer',
    'pin otp verification_code card_number',
    'token_count total_tokens session_id api_key_id password_attempts',
  ],
  ['users', 'datetime', '', 'password_changed_at token_expires'],
  ['sessions', 'text', 'id sid sess data', 'user_agent'],
  ['access_tokens', 'text', 'value', 'scope'],
  ['settings', 'text', '', 'id key value'],
])('leaves out of %s the %s columns that look like secrets', async ([table, type, secret, plain]) => {
  const db = await execute(
    await open('sqlite::memory:'),
    `create table ${table} (${columnsOf(`${secret} ${plain}`.trim(), type)})`,
  )
  const { columns } = await (await serve(db, { table })).get('/definition')
  expect(columns.map(({ name }) => name).join(' ')).toBe(plain)
})

test.for([
  ['Employee', 'LastName FirstName Title', 'FirstName LastName'],
  ['Album', 'Notes Title', 'Title'],
  ['cities', 'district city', 'city'],
  ['users', 'password email username', 'username'],
  ['orders', 'ship_name order_number', 'order_number'],
  ['invoices', 'billing_address secret_name', undefined],
])('knows a row of %s by its name', async ([table, names, label]) => {
  const db = await execute(
    await open('sqlite::memory:'),
    `create table ${table} (id integer primary key, ${columnsOf(names, 'text')})`,
    `insert into ${table} values (1, ${names.split(' ').map((name) => `'${name}'`)})`,
    `create table child (parent_id integer references ${table.toUpperCase()} (ID))`,
    'insert into child values (1)',
  )
  expect((await (await serve(db, { table: 'child' })).get('/rows')).items[0].labels.parent_id).toBe(label)
})
