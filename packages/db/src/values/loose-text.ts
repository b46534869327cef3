/** The same for texts that a database may take for equal: by a collation, by padding, or as numbers. */
export function looseText(text: string): string {
  if (/^-?\d+\.\d+$/.test(text)) return text.replace(/(?<!0)0+$/, '').replace(/\.$/, '')
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase().toLowerCase().trimEnd()
}
