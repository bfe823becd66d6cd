import { useState } from "preact/hooks";
import type { Source } from "../../runtime/source";
import type { Slot } from "../../state/slots";
import { TextField } from "../../ui/fields";
import { OptionFields } from "../../ui/OptionFields";
import { ruleSpecs } from "./readingSpecs";
import type { Inspecting } from "./useInspection";

interface Props {
  slot: Slot;
  source: Source;
  view: Inspecting;
}

function GoToLine({ onSeek }: { onSeek: (line: number) => void }) {
  const [typed, setTyped] = useState("");
  const submit = (event: Event) => {
    event.preventDefault();
    if (Number(typed) > 0) onSeek(Number(typed));
  };
  return (
    <form onSubmit={submit}>
      <TextField
        label="Go to line"
        whole
        value={typed}
        onChange={(text) => setTyped(text.replace(/\D/g, ""))}
      />
    </form>
  );
}

/** What holds for the whole table: the scale, the cap on marks and which way round it is. */
export function Rules({ slot, source, view }: Props) {
  const { scale, table } = view.found ?? {};
  const offer = scale?.offer;
  return (
    <>
      <div class="fields narrow">
        {slot.kind === "ballots" && (
          <OptionFields
            specs={ruleSpecs(scale)}
            options={source.reading}
            onChange={(reading) => slot.edit({ ...source, reading })}
          />
        )}
        {table && <GoToLine onSeek={(line) => view.turnTo({ lines: [line] })} />}
      </div>
      <div class="row">
        {offer && (
          <button type="button" onClick={() => view.edit(offer.options)}>
            {offer.label}
          </button>
        )}
        {table && (
          <button type="button" onClick={view.turn}>
            Swap rows and columns
          </button>
        )}
      </div>
    </>
  );
}
