import { createServer } from 'node:http'
import sirv from 'sirv'
import { announce, folder, host, port } from '../http/brief.ts'

createServer(sirv(folder, { etag: true, single: true })).listen(port, host, announce)
