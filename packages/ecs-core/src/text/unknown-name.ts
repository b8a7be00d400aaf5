/** Edit distance in which swapping two neighbouring letters is one edit. */
function distance(a: string, b: string): number {
  const rows: number[][] = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
      );
      if (i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The message for a name that doesn't exist: `Unknown sprite "crabb". Did you mean "crab"?` */
export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const typed = String(name).slice(0, 80);
  const names = [...known];
  const lower = typed.toLowerCase();
  let nearest: string | undefined;
  let limit = Math.max(2, typed.length / 2);
  for (const candidate of names) {
    const other = candidate.toLowerCase();
    let edits = distance(lower, other);
    if (other.length > 2 && lower.includes(other)) edits = Math.min(edits, 1.5);
    if (edits < limit) {
      nearest = candidate;
      limit = edits;
    }
  }
  const start = `Unknown ${kind} "${typed}".`;
  if (nearest !== undefined) return `${start} Did you mean "${nearest}"?`;
  if (names.length === 0) return `${start} None is declared.`;
  return `${start} Known: ${names.slice(0, 20).join(', ')}${names.length > 20 ? ', …' : '.'}`;
}
