import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Badge } from "../../ui/Badge";
import { Icon } from "../../ui/Icon";
import { Stepper } from "../../ui/Stepper";
import { keyOf, pressed } from "./keys";
import { Marks } from "./Marks";
import { type Form, hasTooMany, isMarked, paperAt } from "./pile";
import type { Desk } from "./useDesk";

function markingKeys(form: Form): string {
  const { candidates, scale } = form;
  if (!scale) {
    return `${keyOf(0, form)} to ${keyOf(candidates.length - 1, form)} mark and unmark.`;
  }
  const short = scale[1] === 10 ? "Space after a 1" : "Space after a short number";
  return `Type the scores in order${scale[1] > 9 ? `, with ${short}` : ""}. Plus gives ${scale[1]}, minus skips, Backspace goes back.`;
}

/** Fields, buttons and the arrow keys among radio buttons keep what they need. */
function isOwnKey(target: Element, key: string, panel: Element): boolean {
  if (target.matches(".mark [type=text]")) return key !== "Enter" && key !== "/";
  if (target.closest("dialog, textarea, select, input:not([type=radio], [type=checkbox])"))
    return true;
  const isElsewhere = !panel.contains(target) && !target.contains(panel);
  if (isElsewhere) return key === " " || key.length > 1;
  if (target.matches("[type=radio]")) return key === " " || key.startsWith("Arrow");
  return target.matches("button, summary, a") && (key === "Enter" || key === " ");
}

/** A teller looks at the papers and not at the screen, so no stray click may switch the keys off. */
function listen(sheet: HTMLElement, desk: Desk) {
  const panel = sheet.closest<HTMLElement>(".panel") ?? sheet;
  const onKey = (event: KeyboardEvent) => {
    const [key, target] = [pressed(event), event.target as Element];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = isOwnKey(target, key, panel) ? null : desk.actionOf(key);
    if (!action) return;
    event.preventDefault();
    sheet.focus({ preventScroll: panel.contains(target) });
    if (!event.repeat || key.startsWith("Arrow")) action();
  };
  // Or else the Enter that is meant for the paper would press Undo, or turn back, once more.
  const onClick = ({ target, detail }: MouseEvent) => {
    const button = (target as Element).closest("button");
    if (detail > 0 && button === document.activeElement) sheet.focus({ preventScroll: true });
  };
  addEventListener("keydown", onKey);
  panel.addEventListener("click", onClick);
  return () => {
    removeEventListener("keydown", onKey);
    panel.removeEventListener("click", onClick);
  };
}

function State({ desk, most }: { desk: Desk; most: number | null }) {
  const { pile, at } = desk.now();
  const paper = paperAt(pile, at);
  if (paper.spoilt) return <Badge tone="bad">Spoilt</Badge>;
  if (hasTooMany(paper, pile, most)) return <Badge tone="bad">Over {most} marks: spoilt</Badge>;
  if (at === pile.papers.length) {
    return isMarked(paper) ? <Badge tone="warning">Not counted yet</Badge> : <Badge>New</Badge>;
  }
  return <Badge tone="good">{isMarked(paper) ? "Counted" : "Counted as blank"}</Badge>;
}

let isWanted = false;

/** Give the paper the focus, as soon as it is next drawn. */
export function wantInHand(): void {
  isWanted = true;
}

export function PaperInHand({ desk, most }: { desk: Desk; most: number | null }) {
  const [sheet, id] = [useRef<HTMLElement>(null), useId()];
  const { pile, at, row } = desk.now();
  const paper = paperAt(pile, at);
  const isNew = at === pile.papers.length;
  useLayoutEffect(() => listen(sheet.current as HTMLElement, desk), []);
  useLayoutEffect(() => {
    // The focus is nowhere after a reload, and when the button that led here has gone.
    if (document.activeElement === document.body) wantInHand();
  }, []);
  useLayoutEffect(() => {
    if (isWanted) sheet.current?.focus();
    isWanted = false;
  });
  useLayoutEffect(() => {
    if (document.activeElement !== sheet.current) return;
    const next = sheet.current?.querySelector(row === 0 ? "h3" : "[data-next=true]");
    next?.scrollIntoView({ block: "nearest" });
  }, [row, at]);
  const button = (action: () => void) => ({
    type: "button" as const,
    onClick() {
      action();
      sheet.current?.focus({ preventScroll: true });
    },
  });
  const onward = isMarked(paper) ? "Next paper" : "Count as blank";
  return (
    <section
      ref={sheet}
      class="paper"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that mark the paper
      tabIndex={0}
      aria-labelledby={id}
      aria-describedby={`${id}-keys`}
    >
      <div class="row spread">
        <div class="paper-title">
          <h3 id={id}>Paper {at + 1}</h3>
          <State {...{ desk, most }} />
        </div>
        <Stepper
          noun="in the pile"
          at={at + 1}
          last={pile.papers.length + 1}
          onStep={(to) => desk.turn(to - 1)}
        >
          {""}
        </Stepper>
      </div>
      <Marks form={pile} {...{ paper, row }} onMark={desk.mark} />
      <div class="paper-actions">
        <button {...button(desk.spoil)} aria-pressed={paper.spoilt}>
          Spoilt
        </button>
        <button {...button(desk.next)} class="primary">
          {isNew ? onward : `On to paper ${pile.papers.length + 1}`}
          <Icon name="next" />
        </button>
      </div>
      {!isNew && (
        <div class="row">
          <button {...button(desk.remove)} class="quiet">
            Remove it
          </button>
          <button {...button(desk.insert)} class="quiet">
            Insert one before
          </button>
          {at + 1 < pile.papers.length && (
            <span class="hint">Either renumbers the later papers.</span>
          )}
        </div>
      )}
      <p class="hint paper-keys" id={`${id}-keys`}>
        {markingKeys(pile)} <kbd>Enter</kbd> next paper, <kbd>/</kbd> spoilt and next, <kbd>←→</kbd>{" "}
        look through.
      </p>
    </section>
  );
}
