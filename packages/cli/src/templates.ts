const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public require return static super switch this throw true try typeof undefined var void while with
  yield`.split(/\s+/),
)

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)
const pascalCase = (words: string[]): string => words.map(capitalized).join('')
const camelCase = ([first, ...rest]: string[]): string => first + pascalCase(rest)
const endingIn = (suffix: string, words: string[]): string[] =>
  words.at(-1) === suffix ? words : [...words, suffix]

export function controllerSource(words: string[]): string {
  const name = pascalCase(endingIn('controller', words))
  const path = `/${words.join('-')}`
  return `import type { Context } from 'turnout'

// app.get('${path}', services.action(${name}, 'list'))
// app.get('${path}/:id<int>', services.action(${name}, 'show'))
export class ${name} {
  /** The services that the constructor takes. */
  static inject = [] as const

  list() {
    return []
  }

  show(ctx: Context<{ id: number }>) {
    return { id: ctx.params.id }
  }
}
`
}

export function middlewareSource(words: string[]): string {
  const plain = camelCase(words)
  const name = RESERVED.has(plain) ? `${plain}Middleware` : plain
  return `import type { Middleware } from 'turnout'

// app.use(${name})
export const ${name}: Middleware = async (ctx, next) => {
  // To stop the request, answer here: return ctx.end(403)
  await next()
  ctx.log.debug('Answered', { status: ctx.reply.status })
}
`
}

export function providerSource(words: string[]): string {
  const service = pascalCase(endingIn('service', words))
  const provider = camelCase(endingIn('provider', words))
  return `import type { Provider } from 'turnout/container'

export class ${service} {}

// new Container({ app, providers: [${provider}] })
export const ${provider}: Provider = {
  register(services) {
    services.singleton(${service})
  },

  // Runs once every provider has registered, so it can use any service.
  async boot(services) {
    await services.get(${service})
  },
}
`
}

export function seedSource(words: string[]): string {
  return `import type { Database } from 'turnout/db'

// \`turnout seed\` runs this each time, so let it skip or replace the rows that are there.
export async function seed(db: Database) {
  // await db.insertInto('${words.join('_')}').values([{ name: 'First' }]).execute()
}
`
}
