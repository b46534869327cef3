import { announce, host, port } from './brief.ts'

type Fetch = (request: Request) => Response | Promise<Response>
declare const Bun: { serve(options: { port: number; hostname: string; fetch: Fetch }): unknown }

export function serveOnBun(fetch: Fetch): void {
  Bun.serve({ port, hostname: host, fetch })
  announce()
}
