import "./papers.css";
import { counted } from "../../basics/numbers";
import { isBlank, type Source } from "../../runtime/source";
import { ballotsSlot } from "../../state/slots";
import { getWorkspace, updateWorkspace } from "../../state/workspace";
import { printBlankPapers } from "./BlankPapers";
import { ignoreSecondTap } from "./doubleTap";
import { PaperInHand, wantInHand } from "./PaperInHand";
import { PaperList } from "./PaperList";
import { isMarked, type Pile } from "./pile";
import { type Desk, useDesk } from "./useDesk";
import { emptyBox, mostMarks, savePile, usePile } from "./usePile";

/** Papers that need another look. */
function Reminders({ desk }: { desk: Desk }) {
  const { pile, at, slips } = desk.now();
  const last = pile.papers.length;
  const left = at < last && isMarked(pile.unfinished);
  const check = (paper: number) => {
    desk.check(paper);
    wantInHand();
  };
  return (
    <>
      {slips.map((slip) => (
        <p key={slip.at} class="note warning reminder">
          On paper {slip.at + 1}, {slip.text}.
          <button type="button" onClick={() => check(slip.at)}>
            Check it
          </button>
        </p>
      ))}
      {left && <p class="note warning">Paper {last + 1} is unfinished, and not counted yet.</p>}
    </>
  );
}

function Entry({ pile, most }: { pile: Pile; most: number | null }) {
  const desk = useDesk(pile);
  const { title, seats } = getWorkspace();
  return (
    <div class="stack screen-only" onClickCapture={ignoreSecondTap}>
      <PaperInHand {...{ desk, most }} />
      <Reminders desk={desk} />
      {pile.papers.length > 0 && <PaperList {...{ desk, most }} />}
      <div class="row">
        <button type="button" onClick={() => printBlankPapers({ form: pile, title, seats, most })}>
          Print blank papers
        </button>
        <button type="button" onClick={() => updateWorkspace({ voting: true })}>
          Pass the device
        </button>
      </div>
    </div>
  );
}

/** A further ballot box takes the same papers as the first. */
function NextBox({ first }: { first: Source }) {
  const { pile, merged } = usePile(first);
  const form = pile ?? merged;
  if (!form) return null;
  return (
    <button
      type="button"
      onClickCapture={ignoreSecondTap}
      onClick={() => ballotsSlot.edit(emptyBox(form, mostMarks(first)))}
    >
      Enter papers for the same candidates
    </button>
  );
}

function NoPapers() {
  const first = getWorkspace().ballots.boxes?.find((box) => !isBlank(box));
  if (first) return <NextBox first={first} />;
  return (
    <p class="note">Press New election to name the candidates, and the first paper will open.</p>
  );
}

/** The ballots one at a time, numbered like the papers that they are copied from. */
export function Papers({ source }: { source: Source }) {
  const { pile, merged, refusal } = usePile(source);
  if (pile) return <Entry key={getWorkspace().box} pile={pile} most={mostMarks(source)} />;
  if (isBlank(source)) return <NoPapers />;
  if (refusal)
    return <p class="note">These ballots can only be shown as text. {refusal.message}</p>;
  if (!merged) return <p class="hint">Opening the papers…</p>;
  return (
    <div class="note asking" onClickCapture={ignoreSecondTap}>
      <p>
        To show these {counted(merged.papers.length, "ballot")} as papers, they must be rewritten as
        typed lines. Their order and any voters’ names are not kept. Undo brings them back.
      </p>
      <div class="row">
        <button type="button" onClick={() => savePile(merged)}>
          Rewrite them as papers
        </button>
      </div>
    </div>
  );
}
