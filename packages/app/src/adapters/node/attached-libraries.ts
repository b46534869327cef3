import type { IncomingMessage, Server } from 'node:http'
import type { Socket } from 'node:net'
import type { Dispatcher } from '../../routing/dispatcher.ts'
import { matchRoute } from '../../routing/route-match.ts'
import { isHandshake } from './upgrade.ts'

type OnUpgrade = (req: IncomingMessage, socket: Socket, head: Buffer) => void

/**
 * Shares a server's handshakes between the App and whoever else listens for them.
 *
 * A library, such as Socket.IO or ws, gets all but those of the App's `websocket` routes, which it would refuse.
 * A listener written by hand gets every one, since it may be a guard that calls `app.upgrade` itself.
 */
export class AttachedLibraries {
  /** Whether a library has attached itself. It may then hold requests open that the App never sees. */
  hasLibrary = false
  /** The connections that libraries were offered. */
  readonly sockets: WeakSet<Socket> = new WeakSet()
  readonly #server: Server
  readonly #dispatcher: Dispatcher
  readonly #toApp: OnUpgrade
  readonly #libraries = new WeakSet<object>()

  constructor(server: Server, dispatcher: Dispatcher, toApp: OnUpgrade) {
    this.#server = server
    this.#dispatcher = dispatcher
    this.#toApp = toApp
    server.on('upgrade', this.#onUpgrade)
    // Where Node asks this first, an Upgrade header that nobody wants leaves the request an ordinary one.
    const shouldUpgradeCallback = (req: IncomingMessage): boolean =>
      isHandshake(req) || server.listenerCount('upgrade') > 1
    Object.assign(server, { shouldUpgradeCallback })
  }

  /**
   * To be called once the server listens. A library shows itself by asking for 'listening' and then 'upgrade',
   * as it cannot know that the first is past.
   */
  admit(): void {
    let isAttaching = false
    this.#server.on('newListener', (event, listener) => {
      if (event === 'listening') {
        isAttaching = true
        queueMicrotask(() => {
          isAttaching = false
        })
      } else if (event === 'upgrade' && isAttaching) {
        isAttaching = false
        this.#libraries.add(listener)
        if (!this.hasLibrary) this.#takeOverEvent()
        this.hasLibrary = true
      }
    })
  }

  readonly #onUpgrade: OnUpgrade = (req, socket, head) => {
    if (this.#server.listenerCount('upgrade') === 1 || !namesWebSocket(req)) this.#toApp(req, socket, head)
  }

  /** One listener cannot keep an event from the others. */
  #takeOverEvent(): void {
    const server = this.#server
    const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean
    server.emit = (event: string, ...args: unknown[]): boolean => {
      if (event !== 'upgrade') return emit(event, ...args)
      const [req, socket, head] = args as Parameters<OnUpgrade>
      if (namesWebSocket(req) && !this.#isForApp(req)) {
        this.sockets.add(socket)
        return emit(event, ...args)
      }
      const others = server.rawListeners(event).filter((listener) => !this.#libraries.has(listener))
      if (others.length === 1) this.#toApp(req, socket, head)
      else for (const listener of others) listener.call(server, req, socket, head)
      return true
    }
  }

  #isForApp({ url = '' }: IncomingMessage): boolean {
    const { matcher, config } = this.#dispatcher
    try {
      const match = matchRoute(matcher, 'GET', url, config.base)
      return match.code === 200 && match.route.handlers.some(takesWebSockets)
    } catch {
      // A constraint has thrown, which the App will meet again and report.
      return true
    }
  }
}

function namesWebSocket(req: IncomingMessage): boolean {
  return req.headers.upgrade?.toLowerCase() === 'websocket'
}

/** The core does not know `turnout/middleware`, so it goes by the name that `turnout routes` shows. */
function takesWebSockets({ name, parts }: { name: string; parts?: { name: string }[] }): boolean {
  return name === 'websocket' || parts?.some(takesWebSockets) === true
}
