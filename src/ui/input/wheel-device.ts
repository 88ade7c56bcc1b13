export type WheelDevice = 'mouse' | 'touchpad';

type Turn = Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode' | 'timeStamp'>;

/** A notch is at least this many pixels, and a touchpad's first step is fewer. */
export const SMALLEST_NOTCH = 48;

/** But for a slow notch on a Mac, which is a multiple of this. */
const MAC_NOTCH = 4.000244140625;

/** Events that are fewer milliseconds apart belong to one gesture. */
const GESTURE_GAP = 150;

export function isNotch({ deltaX, deltaY, deltaMode }: Turn): boolean {
  if (deltaMode !== 0) return true;
  const size = Math.abs(deltaX + deltaY);
  return (deltaX === 0) !== (deltaY === 0) && (size >= SMALLEST_NOTCH || size % MAC_NOTCH === 0);
}

/** Browsers do not say what scrolled. A gesture's first step tells, since a fast swipe soon looks like a wheel. */
export function createDeviceGuesser(): (turn: Turn) => WheelDevice {
  let device: WheelDevice = 'mouse';
  let lastTime = -Infinity;
  return (turn) => {
    if (turn.timeStamp - lastTime > GESTURE_GAP) device = isNotch(turn) ? 'mouse' : 'touchpad';
    lastTime = turn.timeStamp;
    return device;
  };
}
