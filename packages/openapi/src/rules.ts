import { isRecord, type Rule, STRING, type Test } from '@turnout/options'
export function listOf(test: Test): Test {
  return (list) => Array.isArray(list) && list.every((item) => test(item))
}

export function recordOf(test: (value: unknown, name: string) => boolean): Test {
  return (record) => isRecord(record) && Object.entries(record).every(([name, value]) => test(value, name))
}

export const SECURITY: Rule = ['a list such as [{ bearer: [] }]', listOf(recordOf(listOf(STRING[1])))]
export const SCHEMA: Rule = ['a Standard Schema', (schema) => '~standard' in Object(schema)]
