// One route for each request, and no checks: the most that uWebSockets.js can do.
import uws from '@trufflesuite/uws-js-unofficial'
import { announce, host, port, userOf } from '../http/brief.ts'

const TYPE = 'application/json; charset=utf-8'

uws
  .App()
  .get('/users/:id', (res, req) => {
    res.writeHeader('content-type', TYPE).end(JSON.stringify(userOf(req.getParameter(0))))
  })
  .post('/notes', (res) => {
    const chunks: Buffer[] = []
    res.onAborted(() => {})
    res.onData((chunk, isLast) => {
      chunks.push(Buffer.from(new Uint8Array(chunk)))
      if (!isLast) return
      const body = JSON.stringify({ note: JSON.parse(Buffer.concat(chunks).toString()) })
      res.cork(() => res.writeHeader('content-type', TYPE).end(body))
    })
  })
  .listen(host, port, announce)
