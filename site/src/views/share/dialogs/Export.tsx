import type { ComponentChildren } from "preact";
import { download, fileStem } from "../../../basics/download";
import { capitalised } from "../../../basics/words";
import { catalogue } from "../../../runtime/catalogue";
import { useTask } from "../../../runtime/useTask";
import { comparisonOf } from "../../../state/options";
import { partyInput } from "../../../state/slots";
import { getWorkspace, type Workspace } from "../../../state/workspace";
import { type Closable, Dialog } from "../../../ui/Dialog";
import { Exporter } from "../../../ui/Exporter";
import { Icon } from "../../../ui/Icon";
import { Problem } from "../../../ui/Outcome";
import { errand } from "../../import/guess";
import { SecondVotesInPage } from "../../import/SecondVoteWarning";
import { currentCount, minutesQuestion } from "./counted";

const WRITTEN_FORMATS = catalogue.formats
  .filter((format) => format.writes)
  .map((format) => ({ ...format, title: `${capitalised(format.title)} (${format.extension})` }));

function Part({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="stack" aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function resultOf(workspace: Workspace) {
  if (workspace.view === "compare")
    return { question: comparisonOf(workspace), fileName: "comparison" };
  if (workspace.view === "parties") {
    return { question: { op: "apportion", ...partyInput(workspace) }, fileName: "seats" };
  }
  const question = { op: "order", ...currentCount(), reserves: !workspace.stopAtCut };
  return { question, fileName: fileStem(workspace.title) || "ordering" };
}

function Minutes({ title }: { title: string }) {
  const task = useTask("Writing the minutes");
  const save = (html: string) =>
    download(`${fileStem(`${title} minutes`)}.html`, html, "text/html");
  const go = () => task.run(minutesQuestion(), save);
  return (
    <Part title="The minutes">
      <div class="row">
        <button
          type="button"
          onClick={() => errand.set({ title: "Before you download the minutes", go })}
        >
          <Icon name="download" />
          Download the minutes
        </button>
        <span class="hint">One page to send or print. It names no voter.</span>
      </div>
      <Problem refusal={task.refusal} />
    </Part>
  );
}

export function Export({ onClose, provisional }: Closable & { provisional: boolean }) {
  const workspace = getWorkspace();
  const { view, ballots, title } = workspace;
  return (
    <Dialog title="Export" onClose={onClose}>
      {provisional && (
        <p class="note warning">
          This is provisional: you have not yet confirmed how the input was read.
        </p>
      )}
      <SecondVotesInPage />
      <Part title="The result">
        <Exporter {...resultOf(workspace)} />
      </Part>
      {view === "count" && <Minutes title={title} />}
      {view !== "parties" && (
        <Part title="The input">
          <Exporter
            question={{ op: "write", source: ballots }}
            fileName="ballots"
            styles={WRITTEN_FORMATS}
          />
        </Part>
      )}
    </Dialog>
  );
}
