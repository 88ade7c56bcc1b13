// What @pixi/react gets in place of pixi.js: see build/pixi-plugin.ts.
export { Application, Container, extensions } from 'pixi.js';

/** It only asks whether a child is one of these, and the stage has none. */
const NEVER_ON_STAGE = { [Symbol.hasInstance]: (): boolean => false };
export { NEVER_ON_STAGE as Filter, NEVER_ON_STAGE as Graphics };

export const TextStyle = { defaultTextStyle: {} };
