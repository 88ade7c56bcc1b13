import { GlProgram, Shader } from 'pixi.js';

const HEADER = '#version 300 es\nprecision highp float;\nprecision highp int;\n';

/** Each stage is given as the sources to join. */
export function createShader(vertex: string[], fragment: string[], resources: Record<string, unknown>): Shader {
  const glProgram = GlProgram.from({
    vertex: HEADER + vertex.join('\n'),
    fragment: HEADER + fragment.join('\n'),
    preferredFragmentPrecision: 'highp',
  });
  return new Shader({ glProgram, resources });
}
