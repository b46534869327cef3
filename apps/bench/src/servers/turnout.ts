import { announce, host, port } from '../http/brief.ts'
import { app } from '../http/turnout-app.ts'

await app.listen({ port, host })
announce()
