import { relative } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { InlineConfig } from 'vite'

export type Vite = typeof import('vite')

interface Fault {
  message: string
  loc?: { file?: string; line: number }
  id?: string
}

export async function importVite(): Promise<Vite> {
  const advice = 'turnout build needs Vite 8. Install it with: npm install --save-dev vite'
  const vite = await import('vite').catch((cause) => {
    throw cause.code === 'ERR_MODULE_NOT_FOUND' ? new Error(advice, { cause }) : cause
  })
  if (Number.parseInt(vite.version, 10) < 8) throw new Error(advice)
  return vite
}

/** Builds, printing only warnings. A failure names its place, without Vite's excerpt, stack and advice on its options. */
export async function runVite(vite: Vite, config: InlineConfig): ReturnType<Vite['build']> {
  const customLogger = { ...vite.createLogger('warn'), error() {} }
  try {
    return await vite.build({ ...config, logLevel: 'warn', customLogger })
  } catch (cause) {
    const [{ message, loc, id } = cause as Fault] = (cause as { errors?: Fault[] }).errors ?? []
    const file = loc?.file ?? id
    const place = file && loc ? ` in ${relative('.', file)}:${loc.line}` : ''
    throw new Error(`The build failed${place}: ${stripVTControlCharacters(message).split('\n')[0]}`, {
      cause,
    })
  }
}
