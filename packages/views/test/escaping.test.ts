import { html } from '@turnout/app'
import { scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'
import { views } from '../src/index.ts'

const text = `<i>&"'`
const once = '&lt;i&gt;&amp;&quot;&#39;'
const data = {
  text,
  bold: html`<b>${text}</b>`,
  list: [text, html`<hr>`],
  no: false,
  entity: '&lt;',
  code: '{{ 1 | plus: 1 }}',
}
const capture = '{% capture c %} <p>{{ text }}</p> {% endcapture %}'
const plainCapture = '{% capture c %}{{ text }}{% endcapture %}'

async function render(page, files, given = data) {
  return (await views({ directory: scratchFolder({ 'page.liquid': page, ...files }) }))('page', given)
}

test.each([
  ['{{ text }}', once],
  ['{{ entity }} {{ entity | escape }} {{ entity | escape_once }}', '&amp;lt; &amp;lt; &lt;'],
  ['{{ no }} {{ 0 }} {{ nil }}', 'false 0 '],
  ['{% echo text %} {% cycle text, 1 %} {% liquid echo text %}', `${once} ${once} ${once}`],
  ['{{ bold }}', `<b>${once}</b>`],
  ['{{ list }} {{ list | last }}', `${once}<hr> <hr>`],
  ['{{ text | escape }} {{ text | escape | escape }} {{ text | xml_escape }}', `${once} ${once} ${once}`],
  ['{{ text | escape | append: text }}', once + once],
  ['{{ bold | escape }}', `&lt;b&gt;${once}&lt;/b&gt;`],
  ['{{ text | raw }}{% assign a = text | raw %}{{ a }}', text + text],
  ['{{ bold | prepend: text }}', `${once}<b>${once}</b>`],
  ['{{ text | append: bold }}', `${once}<b>${once}</b>`],
  ['{{ bold | replace: "b", text }}', `&lt;${once}&gt;${once}&lt;/${once}&gt;`],
  ['{{ bold | strip_html }}', once],
  [
    '{{ text | escape | downcase | raw }} {{ text | escape | split: "i" | join: "i" | raw }}',
    `${once} ${once}`,
  ],
  [
    `${plainCapture}{{ "x" | replace: "x", c | raw }} {{ c | split: "x" | raw }} {{ c | raw }}`,
    `${once} ${once} ${once}`,
  ],
  ['{% capture n %}20{% endcapture %}{{ n | plus: 1 }} {{ n | slice: 0 }} {{ n | first }}', '21 2 2'],
  ['{{ list | join: text }}', `${once}${once}<hr>`],
  ['{{ missing | default: bold }}{{ missing | default: text }}', `<b>${once}</b>${once}`],
  ['{{ text | append: "\n" | newline_to_br }}', `${once}<br />\n`],
  [`${capture}{{ c }}`, ` <p>${once}</p> `],
  [`${capture}{% assign d = c | strip %}{{ d | default: 1 }}`, `<p>${once}</p>`],
  [`${capture}{% capture d %}{{ c | strip }}{% endcapture %}{{ d }}`, `<p>${once}</p>`],
  [`${capture}{% render 'part', value: c %}`, ` <p>${once}</p> `],
  [
    `${plainCapture}{{ c | downcase }} {{ c | truncate: 3, '' }} {{ c | url_encode }}`,
    `${once} &lt;i&gt; %3Ci%3E%26%22&#39;`,
  ],
  [`${plainCapture}{% if c == text %}{{ c.size }} {{ c | size }}{% endif %}`, '6 6'],
  ['{% capture c %} {% endcapture %}{% if c == blank %}{{ c | strip | default: "none" }}{% endif %}', 'none'],
  ['{% render "part", value: text %}{% include "part", value: bold %}', `${once}<b>${once}</b>`],
])('%s is escaped exactly once', async (page, expected) => {
  expect(await render(page, { 'part.liquid': '{{ value }}' })).toBe(expected)
})

test('block.super is escaped once through two layouts', async () => {
  const block = (tag) => `{% block a %}<${tag}>{{ block.super }}{{ text }}{% endblock %}`
  const files = { 'middle.liquid': `{% layout 'base' %}${block('m')}`, 'base.liquid': block('b') }
  expect(await render(`{% layout 'middle' %}${block('p')}`, files)).toBe(`<p><m><b>${once.repeat(3)}`)
})

test('data that only looks like markup is text', async () => {
  expect(await render('{{ a }}{{ a.html }}', {}, { a: { html: '<b>' } })).toBe('[object Object]&lt;b&gt;')
})

test('JSON can stand in a script element and in an attribute', async () => {
  const value = { note: `</script><!-- "'&\u2028`, when: new Date(0), bold: html`<b>` }
  const [inScript, inAttribute] = (
    await render('{{ value | json | raw }}\n{{ value | json }}', {}, { value })
  ).split('\n')
  expect(inScript).not.toMatch(/[<>&'\u2028]/)
  expect(JSON.parse(inScript)).toEqual(JSON.parse(JSON.stringify(value)))
  expect(inAttribute).toBe(inScript.replaceAll('"', '&quot;'))
  expect(await render('{{ nil | json | raw }}')).toBe('null')
})

test('data is never evaluated', async () => {
  const page = '{{ code }}{% capture c %}{{ code }}{% endcapture %}{{ c }}{% render "part", code: code %}'
  expect(await render(page, { 'part.liquid': '{{ code }}' })).toBe(data.code.repeat(3))
  const given = { items: [1, 2], asked: 'it > 1' }
  expect(await render('{{ items | where_exp: "it", "it > 1" }}', {}, given)).toBe('2')
  await expect(render('{{ items | where_exp: "it", asked }}', {}, given)).rejects.toThrow('never evaluated')
  await expect(render('{{ text.constructor.name }}')).rejects.toThrow('undefined variable')
})
