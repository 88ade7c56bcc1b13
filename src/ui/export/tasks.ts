import { bytesOf, type Job, type OutputFile } from '../../fabrication/exporter.ts';
import { exporterNamed } from '../../fabrication/exporters.ts';
import { type Settings, settingsAmong, valuesOf } from '../../fabrication/options.ts';
import { type Finish, photo } from '../../fabrication/picture/photo.ts';
import type { Picture } from '../../fabrication/picture/picture.ts';
import { plotPreview } from '../../fabrication/picture/plot-preview.ts';
import { type Bitmap, rasterise } from '../../fabrication/picture/raster.ts';
import { isPrintStyle, withPrintTable } from '../../fabrication/plots/names.ts';
import { PLOT_OPTIONS, type Plot, plotsOf, withEdge } from '../../fabrication/plots/plots.ts';
import { zipFile } from '../../fabrication/zip-file.ts';
import { baseName } from '../../formats/paths.ts';

/** What a preview shows: a plot, or the finished board. */
export type Scene =
  { readonly plot: string; readonly settings: Settings } | { readonly flip: Picture['flip']; readonly finish: Finish };

export interface Room {
  readonly width: number;
  readonly height: number;
}

function plotsFor(job: Job, settings: Settings): readonly Plot[] {
  const plots = withEdge(job, plotsOf(job, valuesOf(PLOT_OPTIONS, settingsAmong(PLOT_OPTIONS, settings))));
  return isPrintStyle(settings.get('name-style') ?? '') ? withPrintTable(job, plots) : plots;
}

function pictureOf(job: Job, scene: Scene): Picture {
  if ('finish' in scene) return photo(job, scene.flip, scene.finish);
  const plots = plotsFor(job, scene.settings);
  return plotPreview(job, plots.find(({ name }) => name === scene.plot) ?? plots[0]);
}

/** The work that is done off the main thread. */
export const TASKS = {
  listPlots(job: Job, settings: Settings): { name: string; title: string; isEmpty: boolean }[] {
    // Asking copper for its marks would hold the list up until every pour is cut.
    const isEmpty = (plot: Plot): boolean => {
      if (!['mask', 'silk', 'paste'].includes(plot.kind)) return false;
      const [first] = plot.marks();
      return !first;
    };
    return plotsFor(job, settings).map((plot) => ({ name: plot.name, title: plot.title, isEmpty: isEmpty(plot) }));
  },

  draw(job: Job, scene: Scene, room: Room): Bitmap {
    const picture = pictureOf(job, scene);
    const { minX, minY, maxX, maxY } = picture.box;
    return rasterise(picture, Math.max(1, (maxX - minX) / room.width, (maxY - minY) / room.height));
  },

  check: (job: Job, format: string, settings: Settings): string[] =>
    exporterNamed(format).faults?.(job, settings) ?? [],

  make: (job: Job, format: string, settings: Settings): Promise<OutputFile[]> =>
    exporterNamed(format).run(job, settings),

  /** A browser takes one download at a time, so several files go in a zip. */
  async makeDownload(job: Job, format: string, settings: Settings): Promise<{ name: string; bytes: Uint8Array }> {
    const made = await exporterNamed(format).run(job, settings);
    const files = made.map((file) => ({ ...file, path: baseName(file.path) }));
    if (files.length === 1) return { name: files[0].path, bytes: bytesOf(files[0]) };
    return { name: `${baseName(job.stem)}-${format}.zip`, bytes: zipFile(files) };
  },
};

export type Tasks = typeof TASKS;
