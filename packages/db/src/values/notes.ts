// A Date or an object cannot show all that its column held. A note on it lets it be written back unchanged.

/** Its constructor gives back the object that it is passed, so a subclass's fields are set on that object. */
class Carrier {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how a private field gets onto another's object
    return target
  }
}

export interface Notes<Note> {
  /** Gives `value`, which must not have a note of this kind yet. */
  add<Value extends object>(value: Value, note: Note): Value
  of(value: object): Note | undefined
}

/** A kind of note. It is a private field: as unseen as a WeakMap's entry, and far cheaper for each row read. */
export function notes<Note>(): Notes<Note> {
  class Noted extends Carrier {
    readonly #note: Note

    constructor(target: object, note: Note) {
      super(target)
      this.#note = note
    }

    static add<Value extends object>(value: Value, note: Note): Value {
      new Noted(value, note)
      return value
    }

    static of(value: object): Note | undefined {
      return #note in value ? value.#note : undefined
    }
  }
  return Noted
}
