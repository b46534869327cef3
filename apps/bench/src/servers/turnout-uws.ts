import uws from '@trufflesuite/uws-js-unofficial'
import { listen } from 'turnout/uws'
import { announce, host, port } from '../http/brief.ts'
import { app } from '../http/turnout-app.ts'

await listen(app, uws, { port, host })
announce()
