import { type Html, html } from '@turnout/context'
import type { Visit } from '../visit.ts'

/** It has no inline script or style, so a strict Content-Security-Policy lets it work. */
export async function renderPage({ table, ctx }: Visit): Promise<Html> {
  const { theme = 'plain', page: { stylesheets = [], colorScheme, header, headers } = {} } = table.options
  const scheme = colorScheme ?? (theme === 'plain' || theme === 'tailwind' ? 'light dark' : 'light')
  return html`<!doctype html>
<html lang="en"${theme === 'bootstrap' && html` data-bs-theme="${scheme}"`}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${scheme}">
<title>${table.title}</title>
${stylesheets.map((url) => html`<link rel="stylesheet" href="${url}">`)}
<script type="module" src="${ctx.mountPath}/element.js"></script>
</head>
<body class="tt-page" data-theme="${theme}">
${header && html`<header class="tt-header">${typeof header === 'function' ? await header(ctx) : header}</header>`}
<main>
<h1>${table.title}</h1>
<turnout-table src="${ctx.mountPath || '/'}" url-prefix=""${headers && html` headers="${JSON.stringify(await headers(ctx))}"`}></turnout-table>
<noscript>This table needs JavaScript.</noscript>
</main>
</body>
</html>`
}
