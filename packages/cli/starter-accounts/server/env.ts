import { randomUUID } from 'node:crypto'
import { readEnv } from 'turnout/production'
import { z } from 'zod'

const Secret = z.string().min(32)

// From the environment or .env. The app refuses to start if one does not fit.
export const env = await readEnv(
  z.object({
    PORT: z.int().min(0).max(65535).default(3000),
    HOST: z.string().min(1).optional(),
    DATABASE_URL: z.string().min(1).default('sqlite:data/app.db'),
    // It signs the session cookie. Only production insists on one, so that tests and builds need none.
    SECRET: process.env.NODE_ENV === 'production' ? Secret : Secret.default(randomUUID()),
    // How many proxies stand in front, such as nginx or a platform's load balancer.
    TRUST_PROXY: z.int().min(0).default(0),
    // How long to go on serving after SIGTERM, until a load balancer has noticed.
    DRAIN_MS: z.int().min(0).default(0),
  }),
)
