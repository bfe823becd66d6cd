/** embed.html: one count, handed over by `<seatwise-tally>` or held in the frame's own address. */
import "../ui/styles/index.css";
import { render } from "preact";
import { reason, Unusable } from "../state/checks";
import { fromFragment, holdsState } from "../state/link";
import { Problem } from "../ui/Outcome";
import { Embedded } from "./Embedded";
import { hostOrigin, listenToHost } from "./host";
import { More } from "./More";
import { checkedTally } from "./tally";
import "./frame.css";
import "./result.css";
import "./editor.css";

const host = hostOrigin();
let turns = 0;

/** Unpacking takes a moment, in which a newer count may arrive. */
async function show(written: unknown): Promise<void> {
  const turn = ++turns;
  try {
    const tally = await checkedTally(await written);
    if (turn !== turns) return;
    document.documentElement.dataset.theme = tally.theme;
    // A post that only switches its theme must not undo the reader's edits.
    const key = JSON.stringify({ ...tally, theme: null });
    render(
      <>
        <Embedded key={key} tally={tally} />
        {!host && <More />}
      </>,
      document.body,
    );
  } catch (error) {
    const message = `This count cannot be shown: ${reason(error)}`;
    if (turn === turns) render(<Problem refusal={{ message }} />, document.body);
  }
}

async function inAddress(): Promise<unknown> {
  if (holdsState(location.hash)) return fromFragment(location.hash);
  throw new Unusable("its address holds no ballots. Paste the whole snippet again.");
}

document.body.replaceChildren();
if (host) {
  listenToHost(host, show);
} else {
  document.documentElement.classList.add("plain");
  addEventListener("hashchange", () => show(inAddress()));
  show(inAddress());
}
