// Two servers share one core and are loaded at the same moment, so that a noisy machine slows both alike.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { type Comparison, chartOf } from './http/chart.ts'
import { prepareLoad } from './http/load.ts'
import { startServer } from './http/server-process.ts'
import { WORKS, type Work, writeFiles } from './http/works.ts'
import { formatSpread, printTable, progress, spreadOf } from './report.ts'
import { scratchFolder } from './scratch.ts'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    seconds: { type: 'string', default: '2' },
    peer: { type: 'string', multiple: true },
  },
})
const folder = scratchFolder()

async function compare(work: Work, subject: string, peer: string): Promise<Comparison> {
  const sides = await Promise.all(
    [subject, peer].map(async (name) => {
      const server = await startServer(name, work.setup, folder)
      return { server, load: await prepareLoad(work, server.url, folder, Number(options.seconds)) }
    }),
  )
  if (sides[0]?.load.answer !== sides[1]?.load.answer)
    throw new Error(`${subject} and ${peer} answer differently.`)
  const ratios: number[] = []
  for (let round = 0; round <= Number(options.rounds); round++) {
    const [own, other] = await Promise.all(
      sides.map(async ({ server, load }) => {
        const before = server.cpuSeconds()
        return (await load.run(round === 0 ? 2 : 1)) / (server.cpuSeconds() - before)
      }),
    )
    // The first round, which is twice as long, warms both up.
    if (round > 0) ratios.push((own as number) / (other as number))
  }
  await Promise.all(sides.map(({ server }) => server.stop()))
  return { title: work.title, subject, peer, ratio: spreadOf(ratios) }
}

const unknown = positionals.find((name) => !WORKS.some((work) => work.name === name))
if (unknown)
  throw new Error(`There is no work '${unknown}'. Choose from ${WORKS.map(({ name }) => name).join(', ')}.`)
const pairs = WORKS.filter(({ name }) => positionals.length === 0 || positionals.includes(name)).flatMap(
  (work) => work.peers.filter((peer) => options.peer?.includes(peer) ?? true).map((peer) => ({ work, peer })),
)
const comparisons: Comparison[] = []
for (const [index, { work, peer }] of pairs.entries()) {
  progress(`[${index + 1}/${pairs.length}] ${work.title}, beside ${peer}`)
  writeFiles(folder, work)
  comparisons.push(await compare(work, work.subject ?? 'turnout', peer))
}

printTable(
  ['work', 'beside', 'times its requests a CPU second'],
  comparisons.map(({ title, peer, ratio }) => [title, peer, formatSpread(ratio)]),
)
const results = join(import.meta.dirname, '..', 'results')
mkdirSync(results, { recursive: true })
writeFileSync(join(results, 'requests.svg'), chartOf(comparisons))
console.log(`The chart is in ${join(results, 'requests.svg')}`)
