/**
 * A guessed layout that the user has confirmed. It holds line and column numbers, so it is kept
 * apart from the user's own options, and lapses by itself when the content or those options change.
 */
import { ballotRulesIn, type Confirmation, type Options, omitting, type Source } from "./source";

function layoutText(reading: Options): string {
  const rules = ballotRulesIn(reading);
  return JSON.stringify(Object.entries(omitting(reading, (name) => name in rules)).sort());
}

export function confirmationOf({ text, file, reading, confirmed }: Source): Confirmation | null {
  if (confirmed?.of.text !== text || confirmed.of.file !== file) return null;
  return layoutText(confirmed.of.reading) === layoutText(reading) ? confirmed : null;
}

/** The options that the engine is given for one box. */
export function readingOf(box: Source): Options {
  return { ...box.reading, ...confirmationOf(box)?.layout, ...ballotRulesIn(box.reading) };
}

/** `shared` are the options that all ballot boxes are given. Neither they nor rules are layout. */
export function confirmed(
  box: Source,
  settled: Options,
  choice: Confirmation["choice"],
  shared: Options = {},
): Source {
  const { text, file, reading } = box;
  const rules = ballotRulesIn(reading);
  const isShared = (name: string) => JSON.stringify(shared[name]) === JSON.stringify(settled[name]);
  const layout = omitting(settled, (name) => name in rules || isShared(name));
  return { ...box, confirmed: { of: { text, file, reading }, layout, choice } };
}
