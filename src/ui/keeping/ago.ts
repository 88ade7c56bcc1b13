const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** Such as `5 minutes ago`. */
export function ago(time: number, now = Date.now()): string {
  const [unit, size] = UNITS.find(([, length]) => now - time >= length) ?? [];
  if (!unit || !size) return 'moments ago';
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-Math.floor((now - time) / size), unit);
}
