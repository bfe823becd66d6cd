import "./table.css";
import { useState } from "preact/hooks";
import { amount, counted } from "../../basics/numbers";
import type { Options, Source } from "../../runtime/source";
import type { Slot } from "../../state/slots";
import { Dialog } from "../../ui/Dialog";
import { Scroller } from "../../ui/Scroller";
import { Stepper } from "../../ui/Stepper";
import { UndoButtons } from "../../ui/UndoButtons";
import type { Inspection, Table } from "./inspection";
import { ReadTable } from "./ReadTable";
import { Rules } from "./Rules";
import { SecondVotes } from "./SecondVotes";
import { Unread } from "./Unread";
import { type Inspecting, ROWS_IN_VIEW, useInspection } from "./useInspection";
import { Words } from "./Words";

const TITLE = "The table as it was read";
/** Reading more bytes than this a second time would hold up the next count noticeably. */
const LARGE = 200_000;

interface Props {
  slot: Slot;
  source: Source;
}

/** For candidates who have no column to stand under. */
function Totals({ totals }: Pick<Inspection, "totals">) {
  return (
    <Scroller label="Totals" class="scroller read-totals">
      {totals.map(({ name, total }) => (
        <span key={name}>
          <bdi>{name}</bdi> <b>{amount(total)}</b>
        </span>
      ))}
    </Scroller>
  );
}

function Page({ source, view, table }: { source: Source; view: Inspecting; table: Table }) {
  const { problem = null, totals = [], repeated = [] } = view.found ?? {};
  const { first, size, rows, columns } = table;
  return (
    <div class="stack read-page" data-stale={view.stale}>
      <ReadTable
        {...{ table, problem }}
        sought={view.sought}
        doubled={new Set(repeated.flat())}
        mended={(source.reading.cells ?? {}) as Options}
        apply={view.apply}
        onMend={(name, text) => view.add("cells", { [name]: text })}
      />
      {totals.length > 0 && columns.every(({ total }) => total === null) && (
        <Totals totals={totals} />
      )}
      {size > ROWS_IN_VIEW && (
        <Stepper
          noun="rows"
          at={Math.floor(first / ROWS_IN_VIEW) + 1}
          last={Math.ceil(size / ROWS_IN_VIEW)}
          onStep={(to) => view.turnTo({ first: (to - 1) * ROWS_IN_VIEW })}
        >
          {first + 1}–{first + rows.length} of {counted(size, "row")}
        </Stepper>
      )}
      <p class="hint">
        {table.transposed && "Rows and columns are swapped here. "}
        Press a cell to mend it, or untick a row to leave it out.
      </p>
    </div>
  );
}

function Enlarged({ slot, source, view, onClose }: Props & { view: Inspecting; onClose(): void }) {
  const { problem = null, account, table, words = [], repeated = [] } = view.found ?? {};
  return (
    <Dialog title={TITLE} onClose={onClose}>
      <div class="row spread">
        <p class="reading-summary" role="status">
          {view.found && !view.stale ? account?.lines[0] : "Reading…"}
        </p>
        {!slot.outside && <UndoButtons />}
      </div>
      <Unread refusal={problem && { ...problem }} {...{ slot, source }} />
      <div class="read-desk">
        {table ? (
          <Page {...{ source, view, table }} />
        ) : (
          <p>{view.found && "This input is not a table."}</p>
        )}
        <div class="stack">
          {repeated.length > 0 && (
            <SecondVotes
              repeated={repeated}
              rule={source.reading.repeats}
              apply={view.edit}
              onSeek={(lines) => view.turnTo({ lines })}
            />
          )}
          {words.length > 0 && !problem?.grades && (
            <Words words={words} onScore={(scores) => view.add("words", scores)} />
          )}
          <Rules {...{ slot, source, view }} />
        </div>
      </div>
    </Dialog>
  );
}

function InPanel({ slot, source }: Props) {
  const view = useInspection(slot, source);
  const [enlarged, setEnlarged] = useState(false);
  const { table, words = [] } = view.found ?? {};
  const unknown = words.filter(({ score }) => score === null);
  if (!table && !enlarged) return null;
  return (
    <div class="stack screen-only">
      {!enlarged && unknown.length > 0 && !view.found?.problem?.grades && (
        <Words words={unknown} onScore={(scores) => view.add("words", scores)} />
      )}
      <div class="row spread">
        <h3>{TITLE}</h3>
        <button type="button" onClick={() => setEnlarged(true)}>
          Enlarge
        </button>
      </div>
      {enlarged ? (
        <Enlarged {...{ slot, source, view }} onClose={() => setEnlarged(false)} />
      ) : (
        table && <Page {...{ source, view, table }} />
      )}
    </div>
  );
}

export function TableDialog(props: Props & { onClose(): void }) {
  return <Enlarged {...props} view={useInspection(props.slot, props.source)} />;
}

/** The table as it was read, beside the result and never in its way. */
export function ImportView({ slot, source }: Props) {
  const [open, setOpen] = useState(false);
  if ((source.file?.bytes.length ?? 0) <= LARGE) return <InPanel {...{ slot, source }} />;
  return (
    <div class="row screen-only">
      <button type="button" onClick={() => setOpen(true)}>
        Show the table as it was read
      </button>
      {open && <TableDialog {...{ slot, source }} onClose={() => setOpen(false)} />}
    </div>
  );
}
