import "./masthead.css";
import { useState } from "preact/hooks";
import { VIEW_TITLES } from "../state/navigation";
import { clearAll } from "../state/tab";
import { VIEWS, type View } from "../state/workspace";
import { later } from "../ui/later";
import { jumpTo } from "../ui/Workbench";

const NewElection = later(() => import("../views/entry/NewElection").then((m) => m.NewElection));

function Mark() {
  return (
    <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
      <rect y="2" width="24" height="5" rx="2.5" fill="#4577d8" />
      <rect y="9.5" width="17" height="5" rx="2.5" fill="#e5862d" />
      <rect y="17" width="10" height="5" rx="2.5" fill="#2a9d7f" />
    </svg>
  );
}

function SkipLink({ to, children }: { to: "result" | "input"; children: string }) {
  // The address's fragment belongs to the views.
  const skip = (event: Event) => {
    event.preventDefault();
    jumpTo(to);
  };
  return (
    <a class="skip-link button screen-only" href={`#${to}`} onClick={skip}>
      {children}
    </a>
  );
}

export function Header({ view }: { view: View }) {
  const [starting, setStarting] = useState(false);
  return (
    <header class="masthead">
      {view !== "methods" && (
        <>
          <SkipLink to="result">Skip to the result</SkipLink>
          <SkipLink to="input">{`Skip to the ${view === "parties" ? "votes" : "ballots"}`}</SkipLink>
        </>
      )}
      <h1>
        <Mark />
        Seatwise
      </h1>
      <p class="tagline screen-only">
        Choose several winners from approval or score ballots, so that every group of voters gets
        its fair share.
      </p>
      <div class="masthead-tools screen-only">
        <button type="button" class="quiet" onClick={clearAll}>
          Clear all
        </button>
        <button type="button" class="primary" onClick={() => setStarting(true)}>
          New election
        </button>
      </div>
      {starting && <NewElection onClose={() => setStarting(false)} />}
      <nav class="screen-only">
        {VIEWS.map((each) => (
          <a key={each} href={`#${each}`} aria-current={each === view ? "page" : undefined}>
            {VIEW_TITLES[each]}
          </a>
        ))}
      </nav>
    </header>
  );
}
