import peggy from 'peggy';
import type { Plugin } from 'vite';

/** Compiles `.peggy` grammars at build time, so that the page needs neither the generator nor `eval`. */
export function peggyPlugin(): Plugin {
  return {
    name: 'peggy',
    transform(grammar, id) {
      if (!id.endsWith('.peggy')) return null;
      const code = peggy.generate(grammar, {
        output: 'source',
        format: 'es',
        allowedStartRules: ['*'],
        grammarSource: id,
      });
      return { code, map: null };
    },
  };
}
