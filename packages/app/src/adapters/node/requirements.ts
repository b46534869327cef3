/** By App, the things in it that work only under a Node server. */
export const needsNode: WeakMap<object, string[]> = new WeakMap()
