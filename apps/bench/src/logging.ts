// Logging to a file beside pino.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { formatSpread, printTable, progress, spreadOf } from './report.ts'

type Write = (message: string, fields?: object) => void
type Log = { info: Write; debug: Write; child: Write; finish(): Promise<unknown> }
type Work = { log(log: Log, n: number): void; perTurn: number; isDisabled?: boolean }

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, records: { type: 'string', default: '300000' } },
})

async function openPino(file: string, buffering: object): Promise<Log> {
  const { default: pino } = await import('pino')
  const destination = pino.destination({ dest: file, ...buffering })
  await once(destination, 'ready')
  // With no pid or host name, and the time as a number, which is pino at its quickest.
  const logger = pino({ base: null }, destination)
  const child = logger.child({ requestId: 'c0ffee' })
  return {
    info: (message, fields) => (fields ? logger.info(fields, message) : logger.info(message)),
    debug: (message, fields) => logger.debug(fields, message),
    child: (message, fields) => child.info(fields, message),
    finish() {
      destination.end()
      return once(destination, 'close')
    },
  }
}

const LOGGERS: Record<string, (file: string) => Promise<Log>> = {
  async turnout(file) {
    const logger = new (await import('turnout/logger')).Logger({ file })
    const child = logger.child({ requestId: 'c0ffee' })
    return {
      info: (message, fields) => logger.info(message, fields),
      debug: (message, fields) => logger.debug(message, fields),
      child: (message, fields) => child.info(message, fields),
      finish: () => logger.close(),
    }
  },
  pino: (file) => openPino(file, { sync: true }),
  // Holds records back until 4 KiB have gathered, however long that takes.
  'pino, buffered': (file) => openPino(file, { sync: false, minLength: 4096 }),
}

const request = (n: number) => ({ method: 'GET', path: '/api/notes', status: 200, n })
const nested = (n: number) => ({ user: { id: n, name: 'Ada', roles: ['admin', 'editor'] }, n })

const WORKS: Record<string, Work> = {
  'a message': { log: (log) => log.info('Request answered'), perTurn: 100 },
  'four fields': { log: (log, n) => log.info('Request answered', request(n)), perTurn: 100 },
  'four fields, on a child': { log: (log, n) => log.child('Request answered', request(n)), perTurn: 100 },
  'nested fields': { log: (log, n) => log.info('Request answered', nested(n)), perTurn: 100 },
  'four fields, one a turn': { log: (log, n) => log.info('Request answered', request(n)), perTurn: 1 },
  'a disabled level': { log: (log, n) => log.debug('Detail', request(n)), perTurn: 1e6, isDisabled: true },
}

/** Nanoseconds of processor time a record, on all threads, until the last one is in the file. */
async function measure(loggerName: string, workName: string, file: string): Promise<number> {
  const log = await (LOGGERS[loggerName] as (typeof LOGGERS)[string])(file)
  const work = WORKS[workName] as Work
  const count = Number(options.records) * (work.isDisabled ? 100 : 1)
  const before = process.cpuUsage()
  for (let done = 0; done < count; done += work.perTurn) {
    repeat(work, log, done, Math.min(done + work.perTurn, count))
    await nextTurn()
  }
  await log.finish()
  const { user, system } = process.cpuUsage(before)
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.includes('"Request answered"'))
  if (lines.length !== (work.isDisabled ? 0 : count))
    throw new Error(`${loggerName} wrote ${lines.length} records`)
  return ((user + system) * 1000) / count
}

function repeat(work: Work, log: Log, from: number, to: number): void {
  for (let n = from; n < to; n++) work.log(log, n)
}

function measureApart(loggerName: string, workName: string): number {
  const folder = mkdtempSync(join(tmpdir(), 'turnout-bench-'))
  const args = [`--records=${options.records}`, loggerName, workName, join(folder, 'bench.log')]
  try {
    return Number(
      execFileSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url), ...args]),
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function compare(workName: string): string[] {
  progress(workName)
  const names = Object.keys(LOGGERS)
  const rounds = Array.from({ length: Number(options.rounds) }, () =>
    names.map((name) => measureApart(name, workName)),
  )
  const against = (index: number): string =>
    formatSpread(spreadOf(rounds.map((times) => Number(times[index]) / Number(times[0]))))
  return [workName, formatSpread(spreadOf(rounds.map(([time]) => Number(time))), 0), against(1), against(2)]
}

if (positionals.length > 0) console.log(await measure(...(positionals as [string, string, string])))
else {
  printTable(
    ['record', 'ns a record', "times pino's rate", "times buffered pino's rate"],
    Object.keys(WORKS).map(compare),
  )
}
