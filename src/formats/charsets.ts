export type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** What Windows-1252 has at bytes 0x80 to 0x9F. Elsewhere it is Latin-1. Node's own decoder gets these wrong. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const isWindowsExtra = (code: number): boolean => code >= 0x80 && code < 0xa0;

function decodeWindows(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    units[at] = isWindowsExtra(bytes[at]) ? WINDOWS_EXTRAS.charCodeAt(bytes[at] - 0x80) : bytes[at];
  }
  return new TextDecoder('utf-16le').decode(units);
}

function encodeWindows(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0xff && !isWindowsExtra(code)) bytes[at] = code;
    else if (WINDOWS_EXTRAS.includes(text[at])) bytes[at] = 0x80 + WINDOWS_EXTRAS.indexOf(text[at]);
    else return undefined;
  }
  return bytes;
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Keeps a byte-order mark. Returns nothing when the bytes are not valid in the charset. */
export function decodeCharset(bytes: Uint8Array, charset: Charset): string | undefined {
  if (charset === 'windows-1252') return decodeWindows(bytes);
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Falls back to UTF-8 when the charset cannot hold the text, or would be read back as other text. */
export function encodeCharset(text: string, charset: Charset): Uint8Array {
  if (charset === 'utf-16le' || charset === 'utf-16be') return encodeUtf16(text, charset === 'utf-16le');
  const narrow = charset === 'windows-1252' ? encodeWindows(text) : undefined;
  return narrow && decodeCharset(narrow, 'utf-8') === undefined ? narrow : new TextEncoder().encode(text);
}
