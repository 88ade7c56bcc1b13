import { type DisplayUnit, formatLength } from '../../geometry/length.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { say } from '../editor.ts';
import type { Mode } from './mode.ts';

function describe(from: Point, to: Point, unit: DisplayUnit): string {
  const [length, across, down] = [distance(from, to), to.x - from.x, to.y - from.y].map((each) =>
    formatLength(each, unit),
  );
  return `${length} (x ${across}, y ${down})`;
}

export const measureMode: Mode = {
  hint: ({ gesture }) =>
    gesture?.kind === 'measure' && !gesture.to ? 'Click the second point.' : 'Click the point to measure from.',
  notify(editor) {
    const { gesture, cursor, unit } = editor.state;
    if (gesture?.kind !== 'measure' || gesture.to)
      return editor.set({ gesture: { kind: 'measure', from: cursor.crosshair } });
    editor.set({ gesture: { ...gesture, to: cursor.crosshair } });
    say(editor, describe(gesture.from, cursor.crosshair, unit), 'result');
  },
  preview: ({ state: { gesture, cursor } }) =>
    gesture?.kind === 'measure' ? { ruler: { a: gesture.from, b: gesture.to ?? cursor.crosshair } } : {},
};
