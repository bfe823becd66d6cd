import { useLayoutEffect, useState } from "preact/hooks";
import { openFiles } from "../../state/files";
import { getWorkspace, updateWorkspace } from "../../state/workspace";

function open(files: File[]): void {
  if (getWorkspace().view === "methods") updateWorkspace({ view: "count" });
  openFiles(files);
}

/** Cells copied from a spreadsheet come with a picture of themselves, and a file with its name. */
function openPasted(event: ClipboardEvent): void {
  const files = [...(event.clipboardData?.files ?? [])];
  const text = event.clipboardData?.getData("text/plain").trim();
  if (files.length === 0 || (text && !files.some(({ name }) => text.endsWith(name)))) return;
  event.preventDefault();
  open(files);
}

/** The whole window takes a dropped or pasted file. The browser would leave the page for it. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", react: (event: DragEvent) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        react(event);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragover", () => setHovering(true));
    on("dragleave", (event) => setHovering(event.relatedTarget !== null));
    on("drop", (event) => {
      setHovering(false);
      open([...(event.dataTransfer?.files ?? [])]);
    });
    addEventListener("paste", openPasted, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return hovering ? (
    <p class="drop-zone">Drop the file to count it. It stays on this device.</p>
  ) : null;
}
