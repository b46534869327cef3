// No routing and no checks: the most that node:http can do.
import { createServer, type ServerResponse } from 'node:http'
import { announce, host, port, userOf } from '../http/brief.ts'

function sendJson(res: ServerResponse, value: unknown): void {
  const body = JSON.stringify(value)
  res.writeHead(200, {
    'content-type': 'application/json; charset=utf-8',
    'content-length': Buffer.byteLength(body),
  })
  res.end(body)
}

createServer((req, res) => {
  if (req.method === 'GET') return sendJson(res, userOf(String(req.url).slice('/users/'.length)))
  const chunks: Buffer[] = []
  req.on('data', (chunk) => chunks.push(chunk))
  req.on('end', () => sendJson(res, { note: JSON.parse(Buffer.concat(chunks).toString()) }))
}).listen(port, host, announce)
