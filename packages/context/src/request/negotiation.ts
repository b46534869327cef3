import { contentTypeOf } from '@turnout/static'
import { library } from '../libraries.ts'

/** The one of these MIME types or extensions that an Accept header likes best. */
export function bestType<Type extends string>(accept: string | undefined, types: Type[]): Type | undefined {
  const offers = types.map((type) => {
    const offer = type.includes('/') ? type : (contentTypeOf(type) ?? type)
    // Negotiator matches a client's `; charset=utf-8` only to an offer that says so too.
    return offer.includes(';') ? offer : `${offer}; charset=utf-8`
  })
  const Negotiator = library('negotiator')
  const best = new Negotiator({ headers: { accept: accept || '*/*' } }).mediaType(offers)
  return best === undefined ? undefined : types[offers.indexOf(best)]
}
