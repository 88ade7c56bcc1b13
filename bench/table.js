/** As Markdown. */
export function printTable(headings, rows) {
  for (const row of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}
