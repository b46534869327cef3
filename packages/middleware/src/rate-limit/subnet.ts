function groupsOf(part: string): number[] {
  return part === '' ? [] : part.split(':').map((group) => Number.parseInt(group, 16))
}

/** One name for all the addresses that a client can choose from: an IPv4 address, or an IPv6 subnet. */
export function subnetOf(address: string, prefixBits: number): string {
  if (!address.includes(':')) return address
  const unzoned = address.replace(/%.*/, '')
  // The URL parser turns a dotted tail into groups.
  const plain = unzoned.includes('.') ? new URL(`http://[${unzoned}]`).hostname.slice(1, -1) : unzoned
  const [head = [], tail = []] = plain.split('::').map(groupsOf)
  const groups: number[] = [...head, ...Array(8 - head.length - tail.length).fill(0), ...tail]
  // IPv4 inside IPv6, mapped or through NAT64: by subnet, all such clients would count as one.
  if (/^(0,0,0,0,0,65535|100,65435,0,0,0,0),/.test(groups.join())) {
    return groups
      .slice(6)
      .flatMap((group) => [group >> 8, group & 255])
      .join('.')
  }
  const kept = groups.slice(0, Math.ceil(prefixBits / 16)).map((group, index) => {
    const droppedBits = Math.max(0, (index + 1) * 16 - prefixBits)
    return ((group >> droppedBits) << droppedBits).toString(16)
  })
  return `${kept.join(':')}/${prefixBits}`
}
