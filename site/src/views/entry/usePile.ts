/** Keeps the pile and the workspace's text in step, without ever making a key wait for Python. */
import { useLayoutEffect } from "preact/hooks";
import { EngineRefusal } from "../../runtime";
import { pursue } from "../../runtime/pursue";
import {
  boxesOf,
  fromBoxes,
  isBlank,
  type Options,
  type Source,
  sourceOf,
} from "../../runtime/source";
import { useAnswer } from "../../runtime/useAnswer";
import { type Earlier, earlier } from "../../state/earlier";
import { history } from "../../state/history";
import { notice } from "../../state/notice";
import { ballotsSlot, openBox } from "../../state/slots";
import { shelf } from "../../state/storage";
import { getWorkspace, updateWorkspace, type Workspace } from "../../state/workspace";
import { emptyPile, type Form, type Pile, type ReadPile, type Spelt, textOf } from "./pile";

const UNWRITTEN = "# The papers will be written here as soon as Python is ready.\n";

const piles = new WeakMap<Source, Pile>();
const acrossReload = shelf("sessionStorage", "seatwise papers");

function sourceFor(pile: Pile, reading: Options): Source {
  const text = pile.spelling ? textOf(pile, pile.spelling) : UNWRITTEN;
  const source = { ...sourceOf(text, "Ballot papers"), reading };
  piles.set(source, pile);
  return source;
}

/** Write out the papers that were entered before Python answered, wherever they are by now. */
function spell(unspelt: Form): void {
  const { candidates, scale } = unspelt;
  pursue<Spelt>({ op: "new_papers", candidates, scale }, "Writing", (spelt) => {
    if (spelt instanceof EngineRefusal) throw spelt;
    const isWaiting = (box: Source) => piles.get(box)?.candidates === candidates;
    const write = (box: Source) =>
      isWaiting(box) ? sourceFor({ ...(piles.get(box) as Pile), ...spelt }, box.reading) : box;
    const written = (workspace: Workspace) => {
      const boxes = boxesOf(workspace.ballots);
      if (!boxes.some(isWaiting)) return workspace;
      return { ...workspace, ballots: fromBoxes(boxes.map(write), workspace.ballots.reading) };
    };
    const [{ undo, redo }, said] = [history.get(), notice.get()];
    const respelt = (entry: Earlier) => {
      const workspace = written(entry.workspace);
      return workspace === entry.workspace ? entry : { ...entry, workspace };
    };
    earlier.set(earlier.get().map(respelt));
    updateWorkspace(written(getWorkspace()));
    history.set({ undo: undo.map(written), redo: redo.map(written) });
    if (said?.back) notice.set({ ...said, back: { ...said.back, to: written(said.back.to) } });
  });
}

/** A ballot box with no papers in it yet. */
export function emptyBox(form: Form, most: number | null): Source {
  const pile = emptyPile({ ...form, candidates: [...form.candidates] });
  spell(pile);
  return sourceFor(pile, most === null ? {} : { max_marks: most });
}

/** The open box's pile as it is this instant, which a key must have if it beats the drawing. */
export function currentPile(): Pile | undefined {
  return piles.get(openBox(getWorkspace()));
}

/** One step of Undo. Other reading options have been applied to the papers, and must now go. */
export function savePile(pile: Pile): void {
  const { max_marks } = openBox(getWorkspace()).reading;
  ballotsSlot.edit(sourceFor(pile, max_marks ? { max_marks } : {}));
}

export function mostMarks(source: Source): number | null {
  const most = source.reading.max_marks ?? getWorkspace().ballots.reading.max_marks;
  return typeof most === "number" ? most : null;
}

function keepForReload(): void {
  const [{ text }, pile] = [openBox(getWorkspace()), currentPile()];
  if (text && pile) acrossReload.write(JSON.stringify({ text, pile }));
}

function takeUpAfterReload(): void {
  const kept: { text: string; pile: Pile } | null = JSON.parse(acrossReload.read() ?? "null");
  const source = openBox(getWorkspace());
  acrossReload.write(null);
  if (kept?.text !== source.text || piles.has(source)) return;
  piles.set(source, kept.pile);
  if (!kept.pile.spelling) spell(kept.pile);
}

takeUpAfterReload();
addEventListener("pageshow", takeUpAfterReload);

/** `merged` stands in for `pile` if the input holds no papers in order, and must be rewritten. */
export function usePile(source: Source) {
  const question = piles.has(source) || isBlank(source) ? null : { op: "papers", source };
  const { value, stale, refusal } = useAnswer<ReadPile>(question, "Reading");
  const read = question && !stale ? value : null;
  if (read?.in_order) piles.set(source, read);
  useLayoutEffect(() => {
    addEventListener("pagehide", keepForReload);
    return () => removeEventListener("pagehide", keepForReload);
  }, []);
  return { pile: piles.get(source), merged: read, refusal };
}
