export function Alert({ error }: { error: Error | null }) {
  return error && <p role="alert">{error.message}</p>
}
