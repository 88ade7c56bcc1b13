import type { Pin, ThermalStyle, Via } from '../../board/objects.ts';

/** The style that pcb's thermal tool starts with. */
export const USUAL_THERMAL: ThermalStyle = 'diagonal-round';

export function withThermal<Land extends Pin | Via>(land: Land, layer: number, style: ThermalStyle | undefined): Land {
  if (land.thermals[layer] === style) return land;
  const { [layer]: _replaced, ...others } = land.thermals;
  return { ...land, thermals: style ? { ...others, [layer]: style } : others };
}
