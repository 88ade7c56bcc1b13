/** Where in a user's text something is. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** How many characters to underline. */
  readonly length?: number;
}

export function describeAt(place: Place, text: string): string {
  const where = [place.file, place.line, place.column].filter((part) => part !== undefined).join(':');
  return where ? `${where}: ${text}` : text;
}

/** A fault in what a user gave. Its message is all that they are shown: never a stack trace. */
export class InputError extends Error {
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    super(describeAt(place, reason));
    this.name = 'InputError';
    this.reason = reason;
    this.place = place;
  }
}
