import { useEffect, useState } from 'react';
import { describeFailure } from '../app/reporting.ts';

/** Neither, while it loads for the first time. */
export interface Loaded<Value> {
  readonly value?: Value;
  readonly failure?: string;
}

/** Keeps the last result until the next one has come, and drops one that a later `load` has overtaken. */
export function useLoaded<Value>(load: () => Promise<Value>): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLoaded({ value }),
      (error: unknown) => wanted && setLoaded({ failure: describeFailure(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [load]);
  return loaded;
}
