/** A reading that the engine guessed, until the user confirms it. */
import { createStore } from "../../basics/store";
import { confirmationOf } from "../../runtime/confirmation";
import { boxesOf, type Source } from "../../runtime/source";
import type { Answer } from "../../runtime/useAnswer";
import type { Slot } from "../../state/slots";
import type { Findings } from "./types";

export interface Guess {
  slot: Slot;
  source: Source;
  /** The ballot boxes whose layout is a guess, counted from 0. */
  boxes: { at: number; found: Findings }[];
  /** Whether the input has changed since, so that the guess cannot be confirmed. */
  stale: boolean;
}

export function guessIn(
  slot: Slot,
  source: Source,
  account: Findings | null | undefined,
  { stale, refusal }: Answer<unknown>,
): Guess | null {
  if (!account || refusal) return null;
  const boxes = (account.boxes?.length ? account.boxes : [account])
    .map((found, at) => ({ at, found }))
    .filter(({ at, found }) => {
      const box = boxesOf(source)[at];
      return found.guessed && box && !(stale && confirmationOf(box));
    });
  return boxes.length > 0 ? { slot, source, boxes, stale } : null;
}

/** What the user has pressed, which goes on once the reading is known to be no guess. */
export interface Errand {
  title: string;
  go(): void;
  /** The label of a button that goes on regardless. */
  regardless?: string;
}

export const errand = createStore<Errand | null>(null);
