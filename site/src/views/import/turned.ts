import { omitting, type Source } from "../../runtime/source";

/** Rows and columns are numbered otherwise once a table is turned, so choices among them go. */
export function turned(source: Source, isTurned: boolean): Source {
  const rest = omitting(source.reading, (name) =>
    /column|_lines$|^(question|district|subtotals)$/.test(name),
  );
  return { ...source, reading: { ...rest, transpose: !isTurned } };
}
