const NAMES_BY_TYPE = {
  'application/json': [
    'apple-app-site-association',
    'jwt-vc-issuer',
    'matrix',
    'nodeinfo',
    'oauth-authorization-server',
    'oauth-protected-resource',
    'openid-configuration',
    'openid-credential-issuer',
    'passkey-endpoints',
    'web-identity',
    'webauthn',
  ],
  'application/jrd+json': ['webfinger'],
  'application/linkset+json': ['api-catalog'],
  'application/trafficadvice+json': ['traffic-advice'],
  'application/xrd+xml': ['host-meta'],
  'text/plain': ['acme-challenge', 'apple-developer-merchantid-domain-association', 'atproto-did'],
}

/** Apple also looks for its file at the root. */
const WELL_KNOWN = /\/\.well-known\/([^/]+)|\/(apple-app-site-association)$/

/** The type that the readers of a well-known file demand, where its name has no extension to say so. */
export function wellKnownType(path: string): string | undefined {
  const [, folder, name = folder] = WELL_KNOWN.exec(path) ?? []
  return name && Object.entries(NAMES_BY_TYPE).find(([, names]) => names.includes(name))?.[0]
}
