import { Logger } from 'turnout'
import { readEnv } from 'turnout/production'
import { z } from 'zod'

export const env = await readEnv(
  z.object({
    PORT: z.int().default(3000),
    HOST: z.string().min(1).optional(),
    DATABASE_URL: z.string().optional(),
    JWT_SECRET: z.string().default(''),
    LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error']).default('info'),
  }),
)

export const logger = new Logger({ level: env.LOG_LEVEL })
