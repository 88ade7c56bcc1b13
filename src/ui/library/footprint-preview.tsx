import { type ReactNode, useCallback } from 'react';
import type { Footprint } from '../../board/objects.ts';
import { type DisplayUnit, type Length, MIL, MM } from '../../geometry/length.ts';
import { counted } from '../../language/counted.ts';
import { drawingBox } from '../../library/drawing.ts';
import type { Library, LibraryEntry } from '../../library/library.ts';
import { Thumbnail } from '../../render/thumbnail.tsx';
import { useEditorState } from '../app/context.ts';
import { Notice } from '../controls/layout.tsx';
import { useTheme } from '../theme/theme.ts';
import styles from './library.module.css';
import { useLoaded } from './use-loaded.ts';

const ORIGINS = { own: 'your own', installed: 'installed', generated: 'built in' };

function summary({ members }: Footprint, unit: DisplayUnit): string {
  const lands = (['pin', 'pad'] as const).flatMap((kind) => {
    const count = members.filter((member) => member.kind === kind).length;
    return count ? [counted(count, kind)] : [];
  });
  if (!members.length) return 'Empty';
  const { minX, minY, maxX, maxY } = drawingBox(members);
  const rounded = (length: Length): string => (unit === 'mm' ? (length / MM).toFixed(1) : (length / MIL).toFixed(0));
  return [...lands, `${rounded(maxX - minX)} × ${rounded(maxY - minY)} ${unit}`].join(', ');
}

export function FootprintPreview({ library, entry }: { library: Library; entry: LibraryEntry }): ReactNode {
  const theme = useTheme();
  const unit = useEditorState((state) => state.unit);
  const { name, origin, title } = entry;
  const { value: footprint, failure } = useLoaded(useCallback(() => library.find(name), [library, name]));
  if (failure !== undefined) return <Notice tone="danger">{failure}</Notice>;
  return (
    <>
      <div className={styles.picture}>
        {footprint && (
          <Thumbnail
            footprint={footprint}
            theme={theme}
            numbers
            label={`Preview of ${footprint.element.description}`}
          />
        )}
      </div>
      <div className={styles.caption}>
        <strong>{name}</strong>
        {title && <small>{title}</small>}
        <small>{footprint ? `${summary(footprint, unit)}, ${ORIGINS[origin]}` : 'Loading…'}</small>
      </div>
    </>
  );
}
