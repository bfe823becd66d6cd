import { useState } from "preact/hooks";
import { isBlank } from "../../../runtime/source";
import { exampleIn } from "../../../state/slots";
import { getWorkspace } from "../../../state/workspace";
import { type Closable, Dialog } from "../../../ui/Dialog";
import { Check } from "../../../ui/fields";
import { SecondVotesInPage } from "../../import/SecondVoteWarning";
import { Sendable } from "./Sendable";

export function Share({ onClose }: Closable) {
  const [original, setOriginal] = useState(false);
  const { ballots, view } = getWorkspace();
  const mayBePrivate = view !== "parties" && !isBlank(ballots) && !exampleIn("ballots", ballots);
  const merging = mayBePrivate && !original;
  return (
    <Dialog title="Share by link" onClose={onClose}>
      <SecondVotesInPage />
      <p>
        <strong>The link contains the {view === "parties" ? "votes" : "ballots"}</strong>
        {merging ? ", merged, with no voter's name or address." : ", just as they were entered."}{" "}
        Whoever has it can read them. Opening it sends them to no server.
      </p>
      {mayBePrivate && (
        <Check
          label="Send the original instead, with any names or addresses in it"
          value={original}
          onChange={setOriginal}
        />
      )}
      <Sendable merging={merging} />
    </Dialog>
  );
}
