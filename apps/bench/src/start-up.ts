// From starting the process to the first reply, and the memory that it then holds.
import { setTimeout as sleep } from 'node:timers/promises'
import { startServer } from './http/server-process.ts'
import { formatSpread, printTable, progress, spreadOf } from './report.ts'
import { scratchFolder } from './scratch.ts'

const ROUNDS = 11
const folder = scratchFolder()
const servers = ['bare', 'turnout', 'hono', 'h3', 'fastify', 'express'].map((name) => ({
  name,
  times: [] as number[],
  memory: [] as number[],
}))

for (let round = 0; round <= ROUNDS; round++) {
  progress(`Start-up, round ${round} of ${ROUNDS}`)
  for (const { name, times, memory } of servers) {
    const start = performance.now()
    const server = await startServer(name, 'api', folder)
    const reply = await fetch(`${server.url}/users/42`)
    if (!(await reply.text()).includes('"42"')) throw new Error(`${name} gave the wrong answer.`)
    const time = performance.now() - start
    await sleep(300)
    if (round > 0) {
      times.push(time)
      memory.push(server.megabytes('VmRSS'))
    }
    await server.stop()
  }
}
printTable(
  ['server', 'ms to the first reply', 'idle MB'],
  servers.map(({ name, times, memory }) => [
    name,
    formatSpread(spreadOf(times), 0),
    formatSpread(spreadOf(memory), 1),
  ]),
)
