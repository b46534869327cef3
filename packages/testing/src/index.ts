export { describeDatabases, type TestDatabases } from './databases.ts'
export { findProgram, needProgram } from './programs.ts'
export { publicCases } from './public-cases.ts'
export { freePort, scratchFolder, until } from './scratch.ts'
