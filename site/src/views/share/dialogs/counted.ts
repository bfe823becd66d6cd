import { minutesDetails } from "../../../state/minutes";
import { countOptions } from "../../../state/options";
import { getWorkspace } from "../../../state/workspace";

/** The ballots in the page and how they are counted, down to the cut line, under their title. */
export function currentCount() {
  const workspace = getWorkspace();
  const { ballots, seats, title } = workspace;
  return {
    source: ballots,
    options: { ...countOptions(workspace), seats, ...(title && { title }) },
  };
}

export function minutesQuestion() {
  return { op: "minutes", ...currentCount(), ...minutesDetails(getWorkspace()) };
}
