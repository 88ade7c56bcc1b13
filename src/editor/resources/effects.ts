import { MIL } from '../../geometry/length.ts';
import type { EditorState, Options } from '../state.ts';
import { zoomed } from '../view.ts';
import { type Profile, resourcesOf } from './profile.ts';
import type { GivenResources, Resources } from './resources.ts';

/** A board's own switches, but for those that the resources decide. */
export function optionsWith(options: Options, resources: GivenResources): Options {
  return {
    ...options,
    allDirections: resources.allDirectionLines ?? options.allDirections,
    rubberBand: resources.rubberBandMode ?? options.rubberBand,
  };
}

/** The state with the initial values that some resources give. Whatever they do not name stays. */
export function startedWith(state: EditorState, resources: GivenResources): EditorState {
  const { pen, view } = state;
  return {
    ...state,
    unit: resources.units ?? state.unit,
    options: optionsWith(state.options, resources),
    pen: {
      ...pen,
      thickness: resources.lineThickness ?? pen.thickness,
      viaDiameter: resources.viaThickness ?? pen.viaDiameter,
      viaDrill: resources.viaDrillingHole ?? pen.viaDrill,
      textScale: resources.textScale ?? pen.textScale,
    },
    view: resources.zoom === undefined ? view : zoomed(view, MIL * 2 ** resources.zoom, view.centre),
  };
}

function changes(before: Resources, after: Resources): GivenResources {
  const old = new Map(Object.entries(before));
  return Object.fromEntries(Object.entries(after).filter(([name, value]) => old.get(name) !== value)) as GivenResources;
}

/** Only the resources that change take effect again, so that choosing a theme does not put the pen back. */
export function withProfile(state: EditorState, profile: Profile): EditorState {
  const resources = resourcesOf(profile);
  const bareUnit = resources.bareUnit === state.resources.bareUnit ? state.bareUnit : (resources.bareUnit ?? MIL);
  return startedWith({ ...state, profile, resources, bareUnit }, changes(state.resources, resources));
}
