import type { ComponentChildren } from "preact";
import type { Refusal } from "../../runtime";
import type { Options, Source } from "../../runtime/source";
import type { Slot } from "../../state/slots";
import { later } from "../../ui/later";
import { Problem } from "../../ui/Outcome";
import { Choices } from "./Findings";
import { withChoice } from "./types";

const Grades = later(() => import("./Grades").then((m) => m.Grades));

const IN_ORDER = "The ballots give grades in words. Put them in order, with the best at the top.";

interface Props {
  slot: Slot;
  source: Source;
  refusal: Refusal | null;
  /** Further buttons, before the engine's. */
  children?: ComponentChildren;
}

/** Why the input cannot be read yet, and the ways to answer. */
export function Unread({ slot, source, refusal, children }: Props) {
  const grades = refusal?.grades;
  // The list can give every order, so those that the engine offers would only crowd it.
  const choices = (refusal?.choices ?? []).filter(({ options }) => !(grades && options.words));
  const score = (scores: Options) =>
    slot.edit(withChoice(source, { words: { ...(source.reading.words as Options), ...scores } }));
  return (
    <Problem refusal={grades ? { ...refusal, message: IN_ORDER } : refusal}>
      {grades && <Grades key={grades.join("\n")} grades={grades} onScore={score} />}
      <div class="row">
        {children}
        <Choices {...{ choices, slot, source }} />
      </div>
    </Problem>
  );
}
