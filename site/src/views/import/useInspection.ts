import { useLayoutEffect, useState } from "preact/hooks";
import type { Options, Source } from "../../runtime/source";
import { useAnswer } from "../../runtime/useAnswer";
import type { Slot } from "../../state/slots";
import type { Apply, Inspection } from "./inspection";
import { turned } from "./turned";
import { withChoice } from "./types";

export const ROWS_IN_VIEW = 50;

/** A page by the index of its first row, by lines that it must show, or else by the bad cell. */
interface Page {
  first?: number;
  lines?: number[];
}

/** A page of the input as it was read, and the ways to change the reading. */
export function useInspection(slot: Slot, source: Source) {
  const [{ first, lines = [] }, turnTo] = useState<Page>({});
  const page = { first, line: lines[0], count: ROWS_IN_VIEW };
  const { value, stale } = useAnswer<Inspection>(
    { op: "inspect", kind: slot.kind, source, ...page },
    "Reading",
  );
  const { line, column } = value?.problem ?? {};
  useLayoutEffect(() => {
    if (line && (first !== undefined || lines.length > 0)) turnTo({});
  }, [line, column]);

  const edit: Apply = (options) => {
    turnTo({ first: value?.table?.first ?? 0 });
    slot.edit(withChoice(source, options));
  };
  const add = (option: "cells" | "words", entries: Options) =>
    edit({ [option]: { ...(source.reading[option] as Options), ...entries } });
  // A guess is made firm, since the numbers of rows and columns depend on it.
  const firm = value?.table?.transposed && { transpose: true };
  // The engine's changes hold whole lists, so one from an older answer would undo a newer edit.
  const apply: Apply = (options) => stale || edit({ ...firm, ...options });
  const turn = () => {
    if (stale) return;
    turnTo({});
    slot.edit(turned(source, value?.table?.transposed === true));
  };
  return { found: value, stale, sought: lines, turnTo, turn, edit, add, apply };
}

export type Inspecting = ReturnType<typeof useInspection>;
