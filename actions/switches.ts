import { keyword } from '../src/editor/dispatch/parameters.ts';

/** Left out, it toggles. A script gives it so as not to depend on what was set before. */
export type Switch = 'On' | 'Off' | undefined;

export const onOff = keyword(['On', 'Off']);

export const switched = (setting: Switch, now: boolean): boolean => (setting ? setting === 'On' : !now);
