/** The list of earlier input in the browser's storage. */
import * as checks from "./checks";
import { type Earlier, KINDS } from "./earlier";
import type { Shelf } from "./storage";
import { fromStored, storedJson } from "./stored";

const texts = new WeakMap<Earlier, string | null>();

/** Null if it is too large to keep. */
function textOf(entry: Earlier): string | null {
  const { workspace, ...marks } = entry;
  if (!texts.has(entry)) texts.set(entry, storedJson(workspace, marks));
  return texts.get(entry) ?? null;
}

export function listText(entries: readonly Earlier[]): string | null {
  return entries.length > 0 ? `[${entries.map(textOf).join(",")}]` : null;
}

/** Store as many as fit, giving up the largest first. Returns those that were stored. */
export function writeEarlier(shelf: Shelf, entries: readonly Earlier[]): readonly Earlier[] {
  const size = (entry: Earlier) => textOf(entry)?.length ?? 0;
  let fitting = entries.filter(size);
  while (!shelf.write(listText(fitting)) && fitting.length > 0) {
    const largest = fitting.reduce((one, other) => (size(other) > size(one) ? other : one));
    fitting = fitting.filter((entry) => entry !== largest);
  }
  return fitting;
}

/** Throws `Unusable`. */
export function readEarlier(shelf: Shelf): Earlier[] {
  const what = "the list of earlier ballots";
  const stored = checks.parseJson(shelf.read() ?? "[]", what);
  return checks
    .listOf(checks.fields)(stored, what)
    .map((record) => {
      const field = checks.optionalIn(record);
      return {
        kind: field("kind", checks.oneOf(KINDS), "ballots" as const),
        saved: field("saved", checks.flag, false),
        kept: field("kept", checks.flag, false),
        workspace: fromStored(record),
      };
    });
}
