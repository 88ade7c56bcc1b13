import { UniformGroup, type WebGLRenderer } from 'pixi.js';
import type { Grid } from '../../board/board.ts';
import type { Box } from '../../geometry/box.ts';
import { channelsOf } from '../colour.ts';
import type { Palette } from '../palette.ts';
import { dotSpacing, fromBottomLeft, hairline, pixelsOf, type Screen } from './camera.ts';
import { Filler } from './filler.ts';
import sheetFragment from './shaders/sheet.frag?raw';

/** The sheet with its grid, and the area that is off limits. */
export class Backdrop {
  private readonly settings = new UniformGroup({
    uSheet: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
    uGrid: { type: 'vec4<f32>', value: [0, 0, 0, 0] },
    uSheetColour: { type: 'vec3<f32>', value: [0, 0, 0] },
    uOffLimitColour: { type: 'vec3<f32>', value: [0, 0, 0] },
    uGridColour: { type: 'vec3<f32>', value: [0, 0, 0] },
  });
  private readonly filler: Filler;

  constructor(renderer: WebGLRenderer) {
    this.filler = new Filler(renderer, sheetFragment, { settings: this.settings }, { opaque: true });
  }

  draw(screen: Screen, sheet: Box, grid: Grid, palette: Palette): void {
    const { view, density } = screen;
    const { uniforms } = this.settings;
    const { minX, minY, maxX, maxY } = pixelsOf(screen, sheet);
    uniforms.uSheet = [minX, minY, maxX, maxY];
    uniforms.uGrid = [0, 0, 0, 0];
    if (grid.visible && grid.step > 0) {
      const spacing = dotSpacing(grid.step, view.scale) / (view.scale / density);
      const { x, y } = fromBottomLeft(screen, grid.offset);
      uniforms.uGrid = [x % spacing, y % spacing, spacing, hairline(density)];
    }
    uniforms.uSheetColour = channelsOf(palette.sheet);
    uniforms.uOffLimitColour = channelsOf(palette.offLimit);
    uniforms.uGridColour = channelsOf(palette.grid);
    this.filler.draw();
  }

  destroy(): void {
    this.filler.destroy();
  }
}
