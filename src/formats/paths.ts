export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? '.' : path.slice(0, slash) || '/';
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /.\.([^.]*)$/.exec(baseName(path))?.[1].toLowerCase() ?? '';
}

export function withoutExtension(path: string): string {
  const extension = extensionOf(path);
  return extension ? path.slice(0, -extension.length - 1) : path;
}

/** Where `path` leads from `folder`, with `.` and `..` resolved as far as they can be. */
export function joinPath(folder: string, path: string): string {
  const whole = /^(\/|[a-z]:\/)/i.test(path) ? path : `${folder || '.'}/${path}`;
  const parts: string[] = [];
  for (const part of whole.split('/')) {
    if (part === '..' && parts.length && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return (whole.startsWith('/') ? '/' : '') + parts.join('/') || '.';
}
