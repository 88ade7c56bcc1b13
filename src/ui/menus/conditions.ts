import type { Condition } from './menu.ts';

export const canUndo: Condition = ({ history, gesture }) => history.past !== undefined || gesture?.kind === 'polygon';
export const canRedo: Condition = ({ history }) => history.future !== undefined;
export const hasFile: Condition = ({ origin }) => origin.file !== undefined;
export const hasSelection: Condition = ({ selection }) => selection.size > 0;
export const hasFound: Condition = ({ found }) => found.size > 0;
export const hasBuffer: Condition = ({ buffers, buffer }) => buffers[buffer] !== undefined;
export const hasNetlist: Condition = ({ board }) => board.netlist.length > 0;
