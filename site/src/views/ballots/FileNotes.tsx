/** What is becoming of a file that is not open. */
import { useLayoutEffect, useRef } from "preact/hooks";
import { useStore } from "../../basics/store";
import { jobs } from "../../runtime/jobs";
import { beingRead, fileProblem, waiting } from "../../state/files";
import { useLingering } from "../../ui/Activity";

/** The engine does one job at a time, so a long count holds a file up. */
export function FileBeingRead() {
  const [file, running] = [useStore(beingRead), useStore(jobs)];
  if (!useLingering(file !== null) || !file) return null;
  const count = file.after.find((job) => running.includes(job));
  return (
    <div class="note screen-only">
      <div class="row spread">
        <p>
          <bdi>{file.name}</bdi> is not open yet. It{" "}
          {count ? "waits for other work" : "is being read"}.
        </p>
        {count && (
          <button type="button" onClick={count.stop}>
            Stop that work
          </button>
        )}
      </div>
    </div>
  );
}

/** A file can be dropped anywhere, so the word on it brings itself into view. */
export function FileProblem() {
  const [problem, note] = [useStore(fileProblem), useRef<HTMLDivElement>(null)];
  useLayoutEffect(() => {
    note.current?.scrollIntoView({ block: "nearest" });
  }, [problem]);
  if (!problem) return null;
  const { message, arrival } = problem;
  return (
    <div ref={note} class="note problem screen-only" role="alert">
      <p>{message}</p>
      {arrival && (
        <div class="row spread">
          Nothing in the page has changed.
          <button type="button" aria-haspopup="dialog" onClick={() => waiting.set(arrival)}>
            Look into the file
          </button>
        </div>
      )}
    </div>
  );
}
