import type { ReactNode } from 'react';
import type { Board } from '../../board/board.ts';
import { sheetBox } from '../../board/shapes.ts';
import { objectsOfKind } from '../../board/store.ts';
import { boxOfObjects } from '../../editor/extent.ts';
import { lengthArgument } from '../../editor/recording.ts';
import { type Box, boxHolds, growBox, isEmptyBox } from '../../geometry/box.ts';
import { type Length, MM } from '../../geometry/length.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { ActionButton } from '../controls/button.tsx';
import { Field, LengthField, TextField } from '../controls/fields.tsx';
import { Notice } from '../controls/layout.tsx';
import type { WindowProps } from '../windows/registry.ts';
import { SettingsDialog } from './settings-dialog.tsx';

const sizeText = (width: Length, height: Length): string =>
  callText('SetBoardSize', lengthArgument(width), lengthArgument(height));

/** The size that leaves the same margin to the right of and below the drawing as it has to its left and above. */
function fitText({ minX, minY, maxX, maxY }: Box): string {
  return sizeText(Math.max(MM, Math.ceil(maxX + Math.max(0, minX))), Math.max(MM, Math.ceil(maxY + Math.max(0, minY))));
}

function drawnBox(board: Board): Box {
  return boxOfObjects(board, objectsOfKind(board, 'line', 'arc', 'polygon', 'text', 'via', 'element'));
}

export default function BoardSizeWindow({ close }: WindowProps<'boardSize'>): ReactNode {
  const run = useRun();
  const board = useEditorState((state) => state.board);
  const drawn = drawnBox(board);
  const isEmpty = isEmptyBox(drawn);
  // An outline that runs along the edge overhangs it by half its width.
  const fits = boxHolds(growBox(sheetBox(board), MM), drawn);

  const fit = !isEmpty && (
    <ActionButton action={fitText(drawn)} hint="Leaves the same margin on opposite sides">
      Fit to what is drawn
    </ActionButton>
  );
  return (
    <SettingsDialog
      title="Board size"
      description="The area to draw in. The fab cuts along the layer named outline, or along this edge if that is empty."
      size="small"
      footer={fit}
      onClose={close}
    >
      <Field label="Width">
        <LengthField value={board.width} min={MM} onCommit={(width) => void run(sizeText(width, board.height))} />
      </Field>
      <Field label="Height">
        <LengthField value={board.height} min={MM} onCommit={(height) => void run(sizeText(board.width, height))} />
      </Field>
      <Field label="Name">
        <TextField value={board.name} onCommit={(name) => void run(callText('ChangeName', 'Layout', name))} />
      </Field>
      {!isEmpty && (
        <Notice tone={fits ? 'neutral' : 'warning'}>
          {fits ? 'What is drawn fits in this area.' : 'Some of what is drawn lies outside this area.'}
        </Notice>
      )}
    </SettingsDialog>
  );
}
