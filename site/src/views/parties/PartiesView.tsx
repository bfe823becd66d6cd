import type { ComponentChildren } from "preact";
import { paletteFor } from "../../basics/colours";
import type { NumberStyle } from "../../basics/numbers";
import { useStore } from "../../basics/store";
import type { Question } from "../../runtime/ask";
import { isBlank } from "../../runtime/source";
import { type Answer, useAnswer, useReading } from "../../runtime/useAnswer";
import { partyInput, votesSlot } from "../../state/slots";
import { workingShown } from "../../state/working";
import type { Workspace } from "../../state/workspace";
import { useAnnounced } from "../../ui/Announcer";
import { NumberStyleToggle } from "../../ui/NumberStyleToggle";
import { Outcome } from "../../ui/Outcome";
import { Panel } from "../../ui/Panel";
import { JumpToInput, Workbench } from "../../ui/Workbench";
import { WorkingToggle } from "../../ui/WorkingToggle";
import { type Guess, guessIn } from "../import/guess";
import { Provisional } from "../import/Provisional";
import { PartyControls } from "./PartyControls";
import { Quotients } from "./Quotients";
import { RulesTable } from "./RulesTable";
import { headline, Seats } from "./Seats";
import type { Apportionment, SideBySide, VotesRead } from "./types";
import { VotesPanel } from "./VotesPanel";

interface ResultsProps {
  answer: Answer<Apportionment>;
  question: Question;
  numbers: NumberStyle;
}

function Results({ answer, question, numbers }: ResultsProps) {
  const working = useStore(workingShown);
  const result = answer.value;
  const current = result !== null && !answer.stale;
  const rules = useAnswer<SideBySide>(
    current ? { ...question, op: "side_by_side" } : null,
    "Comparing",
  );
  const palette = paletteFor(result?.parties.map(({ name }) => name) ?? []);
  useAnnounced("result", current ? headline(result) : null);
  return (
    <>
      <section class="panel stack result" aria-label="Result">
        <Outcome answer={answer}>
          {(shown) => <Seats result={shown} {...{ palette, numbers, working }} />}
        </Outcome>
        {result && (
          <div class="row spread screen-only">
            <WorkingToggle />
            {working && <NumberStyleToggle numbers={numbers} />}
          </div>
        )}
      </section>
      {working && result && result.order.length > 0 && (
        <Panel title="How each seat was won">
          <Outcome answer={{ ...answer, refusal: null }}>
            {(shown) => <Quotients result={shown} {...{ palette, numbers }} />}
          </Outcome>
        </Panel>
      )}
      {result && (
        <Panel title="Every rule, side by side">
          <Outcome answer={rules}>
            {(all) => <RulesTable rules={all} chosen={result.title} palette={palette} />}
          </Outcome>
        </Panel>
      )}
    </>
  );
}

export function PartiesView({
  workspace,
  keeping,
}: {
  workspace: Workspace;
  keeping: (read: { guess: Guess | null; isBeingRead: boolean }) => ComponentChildren;
}) {
  const { source, options } = partyInput(workspace);
  const question = isBlank(source) ? null : { op: "apportion", source, options };
  const answer = useAnswer<Apportionment>(question, "Counting");
  const reading = useReading<VotesRead>("read_votes", source);
  const guess = guessIn(votesSlot, source, reading.value, reading);
  const isBeingRead = question !== null && !reading.refusal && (reading.stale || !reading.value);
  const parties = Object.keys(reading.value?.votes ?? {});
  return (
    <Workbench
      inputs={<VotesPanel {...{ source, reading }} />}
      settings={<PartyControls {...{ options, parties }} />}
      keeping={keeping({ guess, isBeingRead })}
    >
      <JumpToInput
        label="Go to the votes"
        urgent={Boolean(reading.refusal || reading.value?.notices.length)}
      />
      <Provisional guess={guess} slot={votesSlot} open={source} />
      {question ? (
        <Results {...{ answer, question }} numbers={workspace.numbers} />
      ) : (
        <p class="panel empty">
          Type each party's votes, or load the example, to share out the seats.
        </p>
      )}
    </Workbench>
  );
}
