import { App } from '@turnout/app'
import { guard } from '../src/access/guard.ts'
import { websocket } from '../src/websocket/websocket.ts'

const app = new App()
const anyone = guard(() => true)

// The handlers see their route's params.
app.get('/:id<int>', websocket({ open: (_socket, ctx) => ctx.params.id satisfies number }))
app.get('/:id<int>', anyone, websocket({ open: (_socket, ctx) => ctx.params.id satisfies number }))
app.get('/:id<int>', websocket({ message: (socket, data) => socket.send(data) }))

// After route options they must be named, and are checked against the pattern.
const named = websocket<{ id: number }>({ open: (_socket, ctx) => ctx.params.id satisfies number })
app.get('/:id<int>', { limits: { body: 1 } }, named)
// @ts-expect-error this id is text
app.get('/:id', { limits: { body: 1 } }, named)

// @ts-expect-error an object is not a message
websocket({ open: (socket) => socket.send({ a: 1 }) })
// @ts-expect-error a message may be binary
websocket({ message: (_socket, data) => data satisfies string })
