/** What the minutes say that the count cannot know. */
import { rulesOf } from "./rules";
import { today, type Workspace } from "./workspace";

/** In ISO form. It stays the same from one day to the next, for as long as the count does. */
export function minutesDate({ date, countedOn }: Workspace): string {
  return date || countedOn || today();
}

/** As the bridge's `minutes` takes them. */
export function minutesDetails(workspace: Workspace) {
  const isRecorded = Object.keys(rulesOf(workspace).tie_winners).length > 0;
  return { date: minutesDate(workspace), tie_note: isRecorded ? workspace.tieNote : "" };
}
