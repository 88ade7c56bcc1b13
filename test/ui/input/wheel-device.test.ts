import { expect, it } from 'vitest';
import { createDeviceGuesser } from '../../../src/ui/input/wheel-device.ts';

const turn = (deltaX, deltaY, timeStamp = 0, deltaMode = 0) => ({ deltaX, deltaY, deltaMode, timeStamp });

it.each([
  ['a notch', turn(0, -120), 'mouse'],
  ['a notch in lines', turn(0, 3, 0, 1), 'mouse'],
  ['a slow notch on a Mac', turn(0, 4.000244140625), 'mouse'],
  ['a small step', turn(0, 4), 'touchpad'],
  ['a diagonal step', turn(30, 90), 'touchpad'],
])('knows %s', (_, event, device) => {
  expect(createDeviceGuesser()(event)).toBe(device);
});

it('keeps to its guess until the gesture ends', () => {
  const turns = [turn(0, 2, 0), turn(0, 120, 16), turn(0, 120, 1000)];
  expect(turns.map(createDeviceGuesser())).toEqual(['touchpad', 'touchpad', 'mouse']);
});
