/** A spreadsheet takes a cell that starts with a quote mark as text, and so does not run it as a formula. */
const inert = (words: string): string => (/^\s*[=+\-@]|^[\t\r]/.test(words) ? `'${words}` : words);

/** Text in a cell of RFC 4180. */
export const csvCell = (words: string): string => `"${inert(words).replaceAll('"', '""')}"`;

export const oneLine = (words: string): string => words.replace(/\p{Cc}/gu, ' ');

/** `-` and `+/-12V` are common values and no formula to any spreadsheet, so pcb's own lists keep them as they are. */
const inertInList = (words: string): string => (/^(-|\+\/-[\w .%]*)$/.test(words) ? words : inert(words));

/** Text in pcb's own lists, which hold a record a line and turn double quotes into single ones. */
export const quotedCell = (words: string): string => `"${inertInList(oneLine(words)).replaceAll('"', "'")}"`;

/** pcb does not quote designators, so only those that need it are quoted. */
export const bareCell = (words: string): string => (/[,;"\p{Cc}]|^#/u.test(words) ? quotedCell(words) : inert(words));
