/** One member of a parsed body. Text, bytes and lists have none, and nor has a prototype. */
export function fieldOf(body: unknown, name: string): unknown {
  const hasFields =
    typeof body === 'object' && body !== null && !Array.isArray(body) && !ArrayBuffer.isView(body)
  return hasFields && Object.hasOwn(body, name) ? (body as Record<string, unknown>)[name] : undefined
}
