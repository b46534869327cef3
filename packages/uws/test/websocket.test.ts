import { describeUws } from '../../app/test/adapters.ts'
import { websocketSuite } from '../../middleware/test/websocket-suite.ts'

describeUws('websocket', ({ serve }) => websocketSuite(async (app) => (await serve(app)).url))
