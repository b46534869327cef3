import { readFileSync } from 'node:fs'
import GithubSlugger from 'github-slugger'
import MarkdownIt from 'markdown-it'

const markdown = new MarkdownIt({ html: true })

/** What the checks need of a Markdown file: its TypeScript blocks, its links and its headings' anchors. */
export function readPage(path) {
  const page = { path, examples: [], links: [], anchors: [] }
  const slugger = new GithubSlugger()
  const tokens = markdown.parse(readFileSync(path, 'utf8'), {})
  let line = 1
  for (const [index, token] of tokens.entries()) {
    // Table cells have no position of their own, so they keep their row's.
    if (token.map) line = token.map[0] + 1
    if (token.type === 'fence' && /^(ts|typescript)\b/.test(token.info.trim())) {
      // A first line such as `// app.ts` names the example's file.
      const name = /^\/\/ ((?:[\w-]+\/)*[\w.-]+\.ts)\n/.exec(token.content)?.[1]
      page.examples.push({ path, line, name, section: page.anchors.at(-1), code: token.content })
    }
    if (token.type === 'heading_open') {
      page.anchors.push(slugger.slug(tokens[index + 1].children.map((part) => part.content).join('')))
    }
    for (const part of token.children ?? []) {
      const target = part.attrGet('href') ?? part.attrGet('src')
      if (target !== null) page.links.push({ line, target })
    }
  }
  return page
}
