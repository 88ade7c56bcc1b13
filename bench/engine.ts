// What the benchmark needs of the source. It is bundled, as the product is, before anything is timed.

export { allObjects } from '../src/board/store.ts';
export { readLayout } from '../src/formats/layout/read.ts';
export { writeLayout } from '../src/formats/layout/write.ts';
export { measureEdits } from './edits.ts';
export { mainPlane, panelOf, panelWithOnePlane } from './panel.ts';
