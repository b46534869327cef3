/** Through UTF-8, so that half a surrogate pair cannot throw. */
function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
}

/** Encodes what a URL cannot hold, and leaves its delimiters and escapes as they are. */
export function encodeUrl(url: string): string {
  return url.replace(/[^\w!#$%&'()*+,./:;=?@[\]~-]+|%(?![\da-f]{2})/gi, percentEncode)
}

/** Turns `ctx.path`, in which every `%` starts an escape already, back into a URL's path. */
export function encodePath(path: string): string {
  return path.replace(/[^\w!$%&'()*+,./:;=@~-]+/g, percentEncode)
}
