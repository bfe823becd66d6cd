/** The teller's desk: which paper is in hand, and all that can be done to it. */
import { useLayoutEffect, useMemo } from "preact/hooks";
import { announce } from "../../basics/announce";
import { createStore, useStore } from "../../basics/store";
import { listed } from "../../basics/words";
import { afterKey } from "./keys";
import {
  blankPaper,
  type Form,
  finished,
  isMarked,
  type Paper,
  type Pile,
  paperAt,
  withMark,
  withPaper,
} from "./pile";
import { currentPile, savePile } from "./usePile";

interface Place {
  /** The pile that the rest is true of. */
  pile: Pile;
  at: number;
  row: number;
  digits: string;
  /** The paper that was ended as spoilt, if nothing has been done since. */
  justSpoilt: number | null;
  /** Keys that could not be taken. They stay in view, since a fast typist is not looking. */
  slips: { at: number; text: string }[];
}

export function described({ marks, spoilt }: Paper, { candidates, scale }: Form): string {
  const given = candidates.flatMap((name, at) =>
    marks[at] === null ? [] : scale ? `${name} ${marks[at]}` : name,
  );
  return spoilt ? "spoilt" : listed(given, candidates.length) || "blank";
}

/** Where the unfinished paper was left off. */
function atTheEnd(pile: Pile) {
  const row = pile.unfinished.marks.findLastIndex((mark) => mark !== null) + 1;
  return { pile, at: pile.papers.length, row, digits: "", justSpoilt: null };
}

/** After Undo or Redo, the paper that changed comes to hand. */
function following(place: Place, pile: Pile): Place {
  const before = place.pile;
  if (pile.papers === before.papers && pile.unfinished === before.unfinished)
    return { ...place, pile };
  if (pile.candidates !== before.candidates) return { ...atTheEnd(pile), slips: [] };
  const slips = place.slips.filter((slip) => slip.at <= pile.papers.length);
  const at = pile.papers.findIndex((paper, each) => paper !== before.papers[each]);
  if (at < 0 || at >= before.papers.length) return { ...atTheEnd(pile), slips };
  const earlier = paperAt(before, at).marks;
  const row = paperAt(pile, at).marks.findIndex((mark, each) => mark !== earlier[each]);
  return { pile, at, row: Math.max(row, 0), digits: "", justSpoilt: null, slips };
}

function makeDesk(first: Pile) {
  const store = createStore<Place>({ ...atTheEnd(first), slips: [] });
  const now = () => following(store.get(), currentPile() ?? store.get().pile);
  const put = (changes: Partial<Place>) => {
    const before = now();
    store.set({ ...before, justSpoilt: null, ...changes });
    if (changes.pile && changes.pile !== before.pile) savePile(changes.pile);
  };
  const remind = (text: string, at = now().at) => {
    put({ slips: [...now().slips.filter((slip) => slip.at !== at), { at, text }] });
    announce("paper", text);
  };
  const turn = (to: number, pile = now().pile) => {
    const at = Math.max(0, Math.min(to, pile.papers.length));
    put(at < pile.papers.length ? { pile, at, row: 0, digits: "" } : atTheEnd(pile));
    announce("paper", `Paper ${at + 1}: ${described(paperAt(pile, at), pile)}.`);
  };
  /** Whatever ends a paper opens the new one, lest the next paper's marks land on an old one. */
  const moveOn = (pile: Pile, outcome: string) => {
    const { at } = now();
    put(atTheEnd(pile));
    announce("paper", `Paper ${at + 1}: ${outcome}. Now paper ${pile.papers.length + 1}.`);
  };
  const finish = (pile: Pile) => {
    const { at, digits } = now();
    if (digits && !pile.scale) remind(`${digits} is nobody’s key`);
    moveOn(at < pile.papers.length ? pile : finished(pile), described(paperAt(pile, at), pile));
  };
  /** The pile with papers taken out or put in. Reminders stay with their papers. */
  const spliced = (removed: number, ...added: Paper[]) => {
    const { pile, at, slips } = now();
    const moved = slips
      .filter((slip) => slip.at < at || slip.at >= at + removed)
      .map((slip) => (slip.at < at ? slip : { ...slip, at: slip.at + added.length - removed }));
    put({ slips: moved });
    return { ...pile, papers: pile.papers.toSpliced(at, removed, ...added) };
  };

  const desk = {
    store,
    now,
    turn,
    remove: () => moveOn(spliced(1), "removed"),
    insert: () => turn(now().at, spliced(0, blankPaper(now().pile))),
    check(at: number) {
      put({ slips: now().slips.filter((slip) => slip.at !== at) });
      turn(at);
    },
    mark(row: number, mark: number | null) {
      const { pile, at } = now();
      const paper = withMark(paperAt(pile, at), row, mark);
      put({ pile: withPaper(pile, at, paper), row: row + 1, digits: "" });
    },
    next: () => finish(now().pile),
    spoil() {
      const { pile, at } = now();
      const paper = paperAt(pile, at);
      const changed = withPaper(pile, at, { ...paper, spoilt: !paper.spoilt });
      if (paper.spoilt) return turn(at, changed);
      finish(changed);
      put({ justSpoilt: at });
    },
    /** Null if the key means nothing here. */
    actionOf(key: string): (() => void) | null {
      const { pile, at, row, digits, justSpoilt } = now();
      const before = paperAt(pile, at);
      // Some tellers end every paper with Enter, so it is in doubt whether a blank one was meant.
      if (key === "Enter" && justSpoilt !== null) {
        return () => remind("the Enter after / added no blank paper", justSpoilt);
      }
      if (key === "Enter") return desk.next;
      if (key === "/") return desk.spoil;
      if (key === "ArrowRight" && at === pile.papers.length && isMarked(before)) {
        return () => remind("→ started no new paper, as only Enter does");
      }
      if (key === "ArrowLeft" || key === "ArrowRight") {
        return () => turn(key === "ArrowLeft" ? at - 1 : at + 1);
      }
      const hand = afterKey({ paper: before, row, digits }, key, pile);
      if (!hand) return null;
      const { paper, slip, ...cursor } = hand;
      return () => {
        const isSame = String(paper.marks) === String(before.marks);
        put({ ...cursor, pile: isSame ? pile : withPaper(pile, at, paper) });
        if (slip) remind(slip);
        else announce("paper", described(paper, pile));
      };
    },
  };
  return desk;
}

export type Desk = ReturnType<typeof makeDesk>;

export function useDesk(pile: Pile): Desk {
  const desk = useMemo(() => makeDesk(pile), []);
  useStore(desk.store);
  useLayoutEffect(() => desk.store.set(desk.now()), [pile]);
  return desk;
}
