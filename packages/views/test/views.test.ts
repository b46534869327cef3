import { execFile } from 'node:child_process'
import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { App, html, Logger } from '@turnout/app'
import { scratchFolder } from '@turnout/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { views } from '../src/index.ts'

/** An app whose `/` renders `page` with `data`. */
async function setUp(templates, { data, appOptions, ...options } = {}) {
  const files = Object.entries(templates).map(([name, source]) => [`${name}.liquid`, source])
  const directory = scratchFolder(Object.fromEntries(files))
  const render = await views({ directory, ...options })
  const records = []
  const app = new App({
    render,
    logger: new Logger({ sink: (record) => records.push(record) }),
    ...appOptions,
  })
  app.get('/', (ctx) => ctx.render('page', data))
  const page = async () => (await app.request(appOptions?.base ?? '/')).text()
  const fault = () => page().then(() => records.at(-1).error.message)
  return { app, render, directory, page, fault }
}

test('a missing liquidjs gives the install command', async () => {
  // A resolve hook hides the package from a real import, so the error has Node's own shape.
  const folder = scratchFolder({
    'hide.mjs': `export const resolve = (name, context, next) =>
      next(name, name === 'liquidjs' ? { ...context, parentURL: import.meta.url } : context)`,
    'main.mjs': `import { register } from 'node:module'
      register('./hide.mjs', import.meta.url)
      const { views } = await import('${new URL('../../../dist/views.js', import.meta.url)}')
      await views({ directory: '.' }).catch((error) => console.log(error.message))`,
  })
  const { stdout } = await promisify(execFile)(process.execPath, ['main.mjs'], { cwd: folder })
  expect(stdout).toBe('turnout/views needs the package liquidjs. Install it with: npm install liquidjs\n')
})

describe('templates', () => {
  test('a capture serves wherever text does, also as the name of a partial or a layout', async () => {
    const capture = (name, text) => `{% capture ${name} %}${text}{% endcapture %}`
    const { page } = await setUp(
      {
        page: `${capture('f', 'frame')}{% layout f %}${capture('p', './icons/{{ kind }}')}{% render p %}{% include p %}`,
        frame: `[{% block %}{% endblock %}]${capture('n', '2')}{% for i in (1..n) %}{{ i }}{% endfor %}{% for i in (1..9) limit: n offset: n %}{{ i }}{% endfor %}{{ n | plus: 1 }}`,
        'icons/star': '*',
      },
      { data: { kind: 'star' } },
    )
    expect(await page()).toBe('[**]12343')
  })

  test('layouts, blocks, relative partials, conditions, loops and variables make a page', async () => {
    const { app } = await setUp(
      {
        page: "{% layout 'layouts/main' %}{% block side-top %}top{% endblock %}{% block body %}{% render 'list/all', items: items %}{% endblock %}",
        'layouts/main':
          '{% block side-top %}{% endblock %}|{% block side-end %}end{% endblock %}|{% block body %}{% endblock %}',
        'list/all':
          "{% for n in items %}{% if n > 2 %}{% break %}{% endif %}{% render './row.v2', n: n %}{% endfor %}",
        'list/row.v2': "{% assign twice = n | times: 2 %}{{ twice }}{% include '../comma' %}{% # nothing %}",
        comma: ',',
      },
      { data: { items: [1, 2, 3, 1] } },
    )
    const reply = await app.request('/')
    expect(reply.headers.get('content-type')).toBe('text/html; charset=utf-8')
    expect(await reply.text()).toBe('top|end|2,4,')
  })

  test('shared data reaches partials; a function runs once a page, and only if used', async () => {
    let calls = 0
    const shared = {
      site: 'S',
      title: 'shared',
      visit: async (ctx) => `${ctx.path}${++calls}`,
      unused: () => expect.unreachable(),
    }
    const templates = { page: "{{ title }} {{ visit }} {% render 'part' %}", part: '{{ site }} {{ visit }}' }
    const { page } = await setUp(templates, { shared, data: { title: 'own' } })
    expect([await page(), await page()]).toEqual(['own /1 S /1', 'own /2 S /2'])
  })

  test('custom filters and tags get their arguments, and only their html passes', async () => {
    const filters = {
      show: async (...given) => JSON.stringify(given).replaceAll('"', ''),
      boxed: (it) => html`<p>${it}</p>`,
    }
    const tags = { show: async (ctx, ...given) => filters.show(ctx.method, ...given), rule: () => html`<hr>` }
    const source =
      "{{ '<' | show: pair, a: 1 }} {% show '<', nil, a: pair %}{% rule %}{% capture c %}<br>{% endcapture %}{{ c | boxed }}"
    const { page } = await setUp({ page: source }, { filters, tags, data: { pair: ['k', 2] } })
    expect(await page()).toBe('[&lt;,[k,2],{a:1}] [GET,&lt;,null,{a:[k,2]}]<hr><p><br></p>')
  })

  test('a layout can demand a block, also through another layout', async () => {
    const { render } = await setUp({
      frame: '<main>{% block content required %}!{% endblock %}</main>{% block required %}.{% endblock %}',
      sided:
        "{% layout 'frame' %}{% block content %}[{% block side-top required %}{% endblock %}]{% endblock %}",
      passing: "{% layout 'frame' %}{% block content required %}{% endblock %}",
      good: "{% layout 'frame' %}{% block content %}Hi{{ block.super }}{% endblock %}",
      empty: "{% layout 'passing' %}{% block content %}{% endblock %}",
      deep: "{% layout 'sided' %}{% block side-top %}Hi{% endblock %}",
      misspelt: '{% layout name %}{% block contnet %}Hi{% endblock %}',
    })
    expect([await render('good'), await render('empty'), await render('deep')]).toEqual([
      '<main>Hi!</main>.',
      '<main></main>.',
      '<main>[Hi]</main>.',
    ])
    for (const [name, block] of Object.entries({ frame: 'content', passing: 'content', sided: 'side-top' })) {
      await expect(render('misspelt', { name })).rejects.toThrow(
        new RegExp(`needs \\{% block ${block} %\\}.* has .*contnet.*${name}\\.liquid, line:1`),
      )
    }
  })

  test('outside a request, tags and shared functions work until they use ctx', async () => {
    const { render } = await setUp(
      { mail: "{% button 'Go' %}{{ year }}", here: '{% here %}', user: '{{ user }}' },
      {
        tags: { button: async (_ctx, label) => html`<b>${label}</b>`, here: (ctx) => ctx.path },
        shared: { year: () => 2026, user: ({ ip }) => ip },
      },
    )
    expect(await render('mail')).toBe('<b>Go</b>2026')
    await expect(render('here')).rejects.toThrow('here needs a request')
    await expect(render('user')).rejects.toThrow('The shared value user needs a request')
  })

  test('a page leaves its data as it was', async () => {
    const { page } = await setUp({ page: '{% increment n %}' }, { data: { n: 5 } })
    expect([await page(), await page()]).toEqual(['5', '5'])
  })

  test.each(['utf8', 'utf16le'])('a %s byte order mark is dropped', async (encoding) => {
    const { render } = await setUp({ page: Buffer.from('\ufeff<!doctype html>é', encoding) })
    expect(await render('page')).toBe('<!doctype html>é')
  })

  test.each([
    ['production', {}, 'old'],
    ['development', {}, 'new'],
    ['development', { cache: true }, 'old'],
  ])('in %s with %j, an edited partial shows as %s', async (environment, options, expected) => {
    vi.stubEnv('NODE_ENV', environment)
    onTestFinished(() => vi.unstubAllEnvs())
    const { page, directory } = await setUp({ page: "{% render 'part' %}", part: 'old' }, options)
    await page()
    writeFileSync(join(directory, 'part.liquid'), 'new')
    expect(await page()).toBe(expected)
  })

  test('nothing outside the directory, and nothing but a template, is read', async () => {
    const tags = Object.fromEntries(
      ['render', 'include', 'layout'].map((tag) => [`views/${tag}.liquid`, `{% ${tag} name %}`]),
    )
    const others = {
      'outside.liquid': 'x',
      'views-old/page.liquid': 'x',
      'views/notes.txt': 'x',
      'views/ok.liquid': 'ok',
    }
    const folder = scratchFolder({ ...tags, ...others })
    symlinkSync(join(folder, 'outside.liquid'), join(folder, 'views/link.liquid'))
    const render = await views({ directory: pathToFileURL(join(folder, 'views')) })
    for (const tag of ['render', 'include', 'layout']) {
      expect(await render(tag, { name: 'ok.liquid' })).toBe('ok')
      for (const name of ['../outside', join(folder, 'outside'), '../views-old/page', 'link', 'notes.txt']) {
        await expect(render(name)).rejects.toThrow('Failed to lookup')
        await expect(render(tag, { name })).rejects.toThrow('Failed to lookup')
      }
    }
  })
})

describe('links and forms', () => {
  test("url gives a named route's path, with the base and a query", async () => {
    const source =
      "{% capture q %}{{ '&' }}{% endcapture %}{{ 'note' | url: id: 7, q: q, b: 1 }} {{ 'note' | absolute_url: params }}"
    const appOptions = { base: '/app', origin: 'https://example.com' }
    const { app, page } = await setUp({ page: source }, { appOptions, data: { params: { id: 8 } } })
    app.get('/notes/:id<int>', { name: 'note' }, () => '')
    expect(await page()).toBe('/app/notes/7?q=%26&amp;b=1 https://example.com/app/notes/8')
  })

  test.each(['a"b', () => 'a"b'])('the form fields hold the method and the token %s', async (token) => {
    const templates = { page: "{% render 'form' %}", form: "{% csrf_field %}{% method_field 'delete' %}" }
    const { app, page } = await setUp(templates, { appOptions: { methodOverride: true } })
    app.setCtx('csrfToken', token)
    expect(await page()).toBe(
      '<input type="hidden" name="_token" value="a&quot;b"><input type="hidden" name="_method" value="DELETE">',
    )
  })
})

describe('errors', () => {
  test.each([
    ['{{ titel }}', 'undefined variable: titel'],
    ['{{ 1 | monye }}', 'undefined filter: monye'],
    ['{% if true %}', 'not closed'],
    ["{% render 'absent' %}", 'Failed to lookup "absent"'],
    ["{{ 'absent' | url }}", 'absent'],
    ["{{ 'note' | url: 7 }}", 'params by name'],
    ['{% csrf_field %}', 'csrf({ token: true })'],
    ["{% method_field 'PUT' %}", 'methodOverride'],
    ["{% method_field 'GET' %}", "'PUT', 'PATCH' or 'DELETE'"],
    ['{% method_field | %}', 'cannot read its arguments'],
    ['{% for i in (1..1000000000) %}{% endfor %}', 'memory alloc limit'],
  ])('%s names its file and line in the log, and not to the client', async (source, message) => {
    const { app, fault } = await setUp({ page: "{% render 'part' %}", part: `fine\n${source}` })
    expect(await fault()).toContain(message)
    expect(await fault()).toMatch(/part\.liquid, line:2/)
    const reply = await app.request('/', { headers: { accept: 'text/html' } })
    expect(reply.status).toBe(500)
    expect(await reply.text()).not.toMatch(/liquid|fine/)
  })

  test('an undefined variable can be tested, given a default, or allowed', async () => {
    const { page } = await setUp({ page: '{% if a.b %}x{% endif %}{{ a | default: 1 }}' })
    expect(await page()).toBe('1')
    expect(await (await setUp({ page: '[{{ a }}]' }, { strictVariables: false })).page()).toBe('[]')
  })

  test('a partial that includes itself is stopped', async () => {
    const { fault } = await setUp({ page: "{% render 'page' %}" }, { timeoutMs: 50, cache: true })
    expect(await fault()).toContain('render limit')
  })

  test('an HttpError keeps its status', async () => {
    const { app } = await setUp({ page: '{{ user }}' }, { shared: { user: (ctx) => ctx.abort(401) } })
    expect((await app.request('/')).status).toBe(401)
  })

  test('what cannot be rendered says why', async () => {
    const { render } = await setUp({ link: "{{ 'home' | url }}", latin: Buffer.from('caf\xe9', 'latin1') })
    await expect(render('link')).rejects.toThrow('url needs a request')
    await expect(render('latin')).rejects.toThrow('Save it as UTF-8')
  })

  test.each([
    [undefined, 'needs a directory'],
    [{ directory: 'no-such-folder' }, 'no directory at'],
    [{ directory: '.', globals: {} }, "no option 'globals'"],
    [{ directory: '.', filters: { a: undefined } }, 'an object of functions'],
  ])('the options %j are refused', async (options, message) => {
    await expect(views(options)).rejects.toThrow(message)
  })
})
