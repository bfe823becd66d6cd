import { useState } from "preact/hooks";
import { counted } from "../../basics/numbers";
import { TextField } from "../../ui/fields";
import type { Word } from "./inspection";

const MOST_AT_ONCE = 24;

interface Props {
  words: Word[];
  onScore: (scores: Record<string, string>) => void;
}

/** A score for each word in the cells. One that the reader does not know starts with none. */
export function Words({ words, onScore }: Props) {
  const [typed, setTyped] = useState(new Map<string, string>());
  const unknown = words.filter(({ score }) => score === null);
  const shown = [...unknown, ...words.filter(({ score }) => score !== null)].slice(0, MOST_AT_ONCE);
  const given = [...typed].filter(([, score]) => score.trim());
  const submit = (event: Event) => {
    event.preventDefault();
    if (given.length > 0) onScore(Object.fromEntries(given));
    setTyped(new Map());
  };
  return (
    <form class={unknown.length > 0 ? "note asking" : "stack"} onSubmit={submit}>
      <fieldset>
        <legend>What score does each word stand for?</legend>
        <div class="fields word-scores">
          {shown.map(({ word, score, cells }) => (
            <TextField
              key={word}
              label={`“${word}”`}
              hint={cells !== undefined && `in ${counted(cells, "cell")}`}
              value={typed.get(word) ?? score ?? ""}
              onChange={(value) => setTyped(new Map(typed).set(word, value))}
            />
          ))}
        </div>
      </fieldset>
      <div class="row">
        <button type="submit" aria-disabled={given.length === 0}>
          Use these scores
        </button>
      </div>
    </form>
  );
}
