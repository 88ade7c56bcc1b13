/**
 * Flags by the names that the layout format gives them: `square`, `clearline`, `onsolder`.
 * Names that Annular does not know stay in the list, so that a save keeps them.
 */
export type Flags = readonly string[];

export const NO_FLAGS: Flags = [];

export function hasFlag(holder: { readonly flags: Flags }, flag: string): boolean {
  return holder.flags.includes(flag);
}

/** Returns the holder itself when the flag is already as asked. */
export function withFlag<T extends { readonly flags: Flags }>(holder: T, flag: string, on: boolean): T {
  if (hasFlag(holder, flag) === on) return holder;
  return { ...holder, flags: on ? [...holder.flags, flag] : holder.flags.filter((other) => other !== flag) };
}
