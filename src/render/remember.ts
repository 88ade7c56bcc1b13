/** Tells whether a list of values differs from the one that it was last given. */
export function changeDetector(): (values: readonly unknown[]) => boolean {
  let last: readonly unknown[] | undefined;
  return (values) => {
    const changed = !last || values.some((value, at) => value !== last?.[at]);
    last = values;
    return changed;
  };
}

/** Calls a function again only when its arguments change. */
export function remembered<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const changed = changeDetector();
  let result: Result;
  return (...args) => (changed(args) ? (result = compute(...args)) : result);
}
