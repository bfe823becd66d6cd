import "./import.css";
import { counted } from "../../basics/numbers";
import { confirmationOf } from "../../runtime/confirmation";
import type { Source } from "../../runtime/source";
import type { Slot } from "../../state/slots";
import { Fold } from "../../ui/Fold";
import { Scroller } from "../../ui/Scroller";
import { usePages } from "../../ui/usePages";
import { type Choice, type Findings as Found, withChoice } from "./types";

interface Target {
  slot: Slot;
  source: Source;
}

/** The other ways to read the input, a button for each. */
export function Choices({ choices, slot, source }: Target & { choices: readonly Choice[] }) {
  const choose = ({ options }: Choice) => slot.edit(withChoice(source, options));
  return (
    <>
      {choices.map((choice) => (
        <button key={choice.label} type="button" class="screen-only" onClick={() => choose(choice)}>
          {choice.label}
        </button>
      ))}
    </>
  );
}

function SetAside({ ballots }: { ballots: NonNullable<Found["set_aside"]> }) {
  const { start, end, pager } = usePages(ballots.length, 20, "entries");
  return (
    <div class="stack">
      <ul class="plain-list stack hint">
        {ballots.slice(start, end).map(({ text, reason }) => (
          <li>
            <code>{text}</code> {reason}
          </li>
        ))}
      </ul>
      {pager}
    </div>
  );
}

/** How the input was read: a summary, then each finding, with the alternatives to each guess. */
export function Findings({ found, stale, ...target }: Target & { found: Found; stale: boolean }) {
  const [summary, ...rest] = found.lines;
  // A guess is read back beside the result, with the line that introduces it. Once confirmed, here.
  const lines = found.guessed
    ? rest.slice(found.read_back.length + 1)
    : [
        ...(confirmationOf(target.source)
          ? [`As you confirmed: ${found.read_back.join(" ")}`]
          : []),
        ...rest,
      ];
  const setAside = found.set_aside ?? [];
  const finding = (line: string) => {
    const choices = found.guesses.find(({ text }) => text === line)?.choices;
    return (
      <div key={line} class={found.notices.includes(line) ? "note warning" : "finding hint"}>
        <p>{line}</p>
        {choices && (
          <div class="row screen-only">
            {choices.length > 0 && "Or instead:"}
            <Choices choices={choices} {...target} />
          </div>
        )}
      </div>
    );
  };
  const isNotice = (line: string) => found.notices.includes(line);
  return (
    <div class="stack" data-stale={stale}>
      <p class="reading-summary">{summary}</p>
      {lines.length > 0 && (
        <Scroller label="How the input was read" class="findings stack">
          {[...lines.filter(isNotice), ...lines.filter((line) => !isNotice(line))].map(finding)}
        </Scroller>
      )}
      {setAside.length > 0 && (
        <Fold title={`Show the ${counted(setAside.length, "ballot")} set aside`}>
          <SetAside ballots={setAside} />
        </Fold>
      )}
    </div>
  );
}
