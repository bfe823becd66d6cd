import { getWorkspace } from "../../state/workspace";
import "./input.css";
import type { ComponentChildren } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { decimal } from "../../basics/numbers";
import type { Refusal } from "../../runtime";
import { LARGEST_TEXT, type LoadedFile, type Source, typedSource } from "../../runtime/source";
import { useAnswer } from "../../runtime/useAnswer";
import { openLargeText } from "../../state/files";
import { countedAsItCame, exampleIn, type Slot } from "../../state/slots";
import { movedWithText } from "../import/moved";
import { Unread } from "../import/Unread";
import { goToLine, TextBox } from "./TextBox";

interface Props {
  slot: Slot;
  source: Source;
  placeholder: string;
  refusal: Refusal | null;
  /** The account of the reading. */
  children: ComponentChildren;
}

/** A small file's text, to show in the box. It is null for a large one, or a workbook. */
function useFileText(slot: Slot, file: LoadedFile | null): string | null {
  const source = useMemo(() => file && { text: "", file, reading: {} }, [file]);
  const wanted = source !== null && source.file.bytes.length <= LARGEST_TEXT;
  const question = wanted
    ? { op: "file_text", kind: slot.kind, source, limit: LARGEST_TEXT }
    : null;
  const { value, stale } = useAnswer<string | null>(question, "Reading");
  return stale ? null : value;
}

/** Whether most of the text is new. Choices made about the old text must not misread the new. */
function isReplaced(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start += 1;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end += 1;
  return start + end < before.length / 2;
}

function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${decimal(bytes / 1e6, 2)} MB`;
}

/** In a table the faulty cell may lie far along its line, so the table's own cell is better. */
function goToFault(box: HTMLTextAreaElement, line: number): void {
  const cell = box.closest(".panel, dialog")?.querySelector<HTMLElement>("td [aria-invalid=true]");
  if (cell) cell.focus();
  else goToLine(box, line);
}

export function SourceEditor({ slot, source, placeholder, refusal, children }: Props) {
  const box = useRef<HTMLTextAreaElement>(null);
  const { file } = source;
  const fileText = useFileText(slot, file);
  const text = fileText ?? source.text;
  const summarised = file !== null && fileText === null;
  const line = (!summarised && refusal?.line) || null;
  const id = slot.outside ? "waiting" : slot.kind;
  const example = exampleIn(slot.kind, source);

  const edit = (typed: string) => {
    if (summarised || isReplaced(text, typed)) return slot.replace(typedSource(typed));
    slot.edit({ text: typed, file: null, reading: movedWithText(source.reading, text, typed) });
  };

  return (
    <div class={summarised ? "stack summarised" : "stack"}>
      {file && (
        <p class="file-summary">
          <bdi>{file.name}</bdi>
          <span class="hint">{sizeText(file.bytes.length)}</span>
        </p>
      )}
      <TextBox
        id={id}
        label={slot.outside ? "The file’s text" : undefined}
        boxRef={box}
        text={text}
        placeholder={summarised ? "Type to replace the file." : placeholder}
        invalid={refusal !== null}
        faultyLine={line}
        onEdit={edit}
        onLargePaste={(pasted) => openLargeText(slot.kind, pasted)}
      />
      <div class="stack" id={`${id}-account`}>
        <Unread {...{ slot, source, refusal }}>
          {line && (
            <button type="button" onClick={() => box.current && goToFault(box.current, line)}>
              Go to line {line}
            </button>
          )}
        </Unread>
        {example && countedAsItCame(example, getWorkspace()) && (
          <p class="note screen-only">{example.shows}</p>
        )}
        {children}
      </div>
    </div>
  );
}
