export { type HealthOptions, health } from './health.ts'
export { type ReadEnvOptions, readEnv } from './read-env.ts'
