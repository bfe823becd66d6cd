import type { RefObject, TargetedClipboardEvent } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LARGEST_TEXT } from "../../runtime/source";

/** The stylesheet takes the line height from here. */
const LINE = 22;
const MOST_LINES_IN_VIEW = 70;

interface Props {
  id: string;
  /** Needed only where no label element names the box. */
  label?: string;
  boxRef: RefObject<HTMLTextAreaElement | null>;
  text: string;
  placeholder: string;
  invalid: boolean;
  faultyLine: number | null;
  onEdit: (text: string) => void;
  onLargePaste: (text: string) => void;
}

/** Select a line, counted from 1, and bring it into view. */
export function goToLine(box: HTMLTextAreaElement, line: number): void {
  const lines = box.value.split("\n", line);
  const end = lines.join("\n").length;
  box.focus();
  box.setSelectionRange(end - (lines.at(-1)?.length ?? 0), end);
  box.scrollTop = (line - 3) * LINE;
}

/**
 * Dictation and some keyboards insert a text as two input events a line, all in one task. Report
 * the first edit of such a burst at once, and the rest together when it is over or a key is pressed.
 */
function useBursts(onEdit: Props["onEdit"]) {
  const burst = useRef({ onEdit, events: 0 }).current;
  burst.onEdit = onEdit;
  const end = (box: HTMLTextAreaElement) => {
    if (burst.events > 1) burst.onEdit(box.value);
    burst.events = 0;
  };
  const edited = (box: HTMLTextAreaElement) => {
    if (burst.events++ > 0) return;
    burst.onEdit(box.value);
    setTimeout(end, 0, box);
  };
  return { edited, end };
}

/** A text area with line numbers. Only those in view are drawn. */
export function TextBox({ id, boxRef, text, faultyLine, ...props }: Props) {
  const [scrolled, setScrolled] = useState(0);
  const first = Math.floor(scrolled / LINE);
  const inView = Math.min(text.split("\n").length - first, MOST_LINES_IN_VIEW);
  const numbers = Array.from({ length: Math.max(inView, 0) }, (_, row) => first + row + 1);

  const { edited, end } = useBursts(props.onEdit);
  // Not a `value` attribute, which would take back the edits of a burst that are yet to be reported.
  useLayoutEffect(() => {
    if (boxRef.current && boxRef.current.value !== text) boxRef.current.value = text;
  }, [text]);

  const paste = (event: TargetedClipboardEvent<HTMLTextAreaElement>) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted.length <= LARGEST_TEXT) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    props.onLargePaste(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
  };

  return (
    <div class="text-box screen-only" style={{ "--line-height": `${LINE}px` }}>
      <div class="line-numbers" aria-hidden="true" style={{ top: `${first * LINE - scrolled}px` }}>
        {numbers.map((line) => (
          <div class={line === faultyLine ? "faulty" : undefined} data-line={line} />
        ))}
      </div>
      <textarea
        id={id}
        ref={boxRef}
        aria-label={props.label}
        placeholder={props.placeholder}
        aria-invalid={props.invalid}
        aria-describedby={`${id}-account`}
        wrap="off"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => edited(event.currentTarget)}
        onKeyDown={(event) => end(event.currentTarget)}
        onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
        onPaste={paste}
      />
    </div>
  );
}
