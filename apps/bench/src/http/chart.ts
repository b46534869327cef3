import type { Spread } from '../report.ts'

export interface Comparison {
  readonly title: string
  readonly subject: string
  readonly peer: string
  /** The subject's requests a CPU second over the peer's. */
  readonly ratio: Spread
}

const [COLUMNS, PANEL_WIDTH, PANEL_HEIGHT, LABEL_WIDTH, BAR_WIDTH, ROW] = [3, 300, 160, 90, 155, 19]

/** A panel for each kind of work, in which the subject's rate is 1. */
export function chartOf(comparisons: readonly Comparison[]): string {
  const titles = [
    ...new Set(comparisons.filter(({ subject, peer }) => subject !== peer).map(({ title }) => title)),
  ]
  const panels = titles.map((title, index) => {
    const own = comparisons.filter((comparison) => comparison.title === title)
    const peers = own.map(({ peer, ratio }) => ({ name: peer, share: 1 / ratio.median, color: '#9aa5b1' }))
    const bars = [{ name: own[0]?.subject, share: 1, color: '#0b7a75' }, ...peers].sort(
      (a, b) => b.share - a.share,
    )
    const scale = BAR_WIDTH / Math.max(...bars.map(({ share }) => share))
    const rows = bars.map(({ name, share, color }, row) => {
      const [y, width] = [ROW * (row + 1), Math.round(share * scale)]
      return `<text y="${y}">${name}</text><rect x="${LABEL_WIDTH}" y="${y - 11}" width="${width}" height="14" rx="2" fill="${color}"/><text x="${LABEL_WIDTH + width + 5}" y="${y}">${share.toFixed(2)}</text>`
    })
    const [x, y] = [20 + (index % COLUMNS) * PANEL_WIDTH, 65 + Math.floor(index / COLUMNS) * PANEL_HEIGHT]
    return `<g transform="translate(${x} ${y})"><text font-weight="bold">${title}</text>\n${rows.join('\n')}</g>`
  })
  const height = 40 + Math.ceil(titles.length / COLUMNS) * PANEL_HEIGHT
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${20 + COLUMNS * PANEL_WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="12" fill="#1f2933">
<rect width="100%" height="100%" fill="#fff"/>
<text x="20" y="30" font-size="15">Requests a CPU second, with Turnout as 1. Longer is better.</text>
${panels.join('\n')}
</svg>
`
}
