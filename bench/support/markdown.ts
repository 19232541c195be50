export type Cell = string | number;

export function markdownTable(headings: string[], rows: Cell[][]): string {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
