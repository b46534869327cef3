import { createWriteStream } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import busboy from 'busboy'
import { announce, folder, host, port } from '../http/brief.ts'

createServer((req, res) => {
  req.pipe(busboy({ headers: req.headers })).on('file', (_name, file) => {
    const saved = createWriteStream(join(folder, `saved-${process.pid}`))
    file.pipe(saved).on('close', () => res.end(JSON.stringify({ size: saved.bytesWritten })))
  })
}).listen(port, host, announce)
