import { useCallback, useEffect, useState } from 'react';

/** What a look into the browser's storage found, once it has, and a function that looks again. */
export function useStored<Value>(load: () => Promise<Value>): [Value | undefined, () => void] {
  const [value, setValue] = useState<Value>();
  const reload = useCallback(() => void load().then(setValue), [load]);
  useEffect(reload, [reload]);
  return [value, reload];
}
