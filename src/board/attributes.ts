export interface Attribute {
  readonly name: string;
  readonly value: string;
}

/** In file order. A name may repeat; the first one counts. */
export type Attributes = readonly Attribute[];

export function attribute(attributes: Attributes, name: string): string | undefined {
  return attributes.find((entry) => entry.name === name)?.value;
}

/** Sets an attribute in its place, or removes it when `value` is undefined. Unchanged lists keep their identity. */
export function withAttribute(attributes: Attributes, name: string, value: string | undefined): Attributes {
  if (attribute(attributes, name) === value) return attributes;
  if (value === undefined) return attributes.filter((entry) => entry.name !== name);
  const at = attributes.findIndex((entry) => entry.name === name);
  return at < 0 ? [...attributes, { name, value }] : attributes.with(at, { name, value });
}
