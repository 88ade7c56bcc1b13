const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Ways in which a clean file reaches us from other people's machines. Each makes bytes from text. */
export const VARIANTS = {
  'a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => utf8(text.replaceAll('\n', '\r\n')),
  CR: (text) => utf8(text.replaceAll('\n', '\r')),
  'mixed line ends': (text) => utf8(text.replace('\n', '\r\n')),
  'blank lines at the ends': (text) => utf8(`\n${text}\n\n`),
  'trailing spaces': (text) => utf8(text.replaceAll('\n', ' \t\n')),
  'no final newline': (text) => utf8(text.trimEnd()),
};
