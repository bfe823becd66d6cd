/** A button changes the screen, and the second half of a double tap would press what came next. */

const DOUBLE_TAP_MS = 500;

/** An unseen lid over a place in the window. A press on it does nothing, and moves no focus. */
function lidOver({ left, top, width, height }: DOMRect): HTMLElement {
  const lid = document.createElement("div");
  Object.assign(lid.style, {
    position: "fixed",
    inset: `${top}px auto auto ${left}px`,
    width: `${width}px`,
    height: `${height}px`,
    zIndex: 1000,
    touchAction: "manipulation",
  });
  lid.onmousedown = lid.onclick = (event: Event) => event.preventDefault();
  return lid;
}

function cover(place: DOMRect): void {
  // A modal dialog lies above all that is outside it, so it needs a lid of its own.
  const layers = [...document.querySelectorAll("body, dialog[open]")];
  const lids = layers.map((layer) => layer.appendChild(lidOver(place)));
  const lift = (press?: Event) => {
    if (lids.some((lid) => lid === press?.target)) return;
    removeEventListener("pointerdown", lift, true);
    for (const lid of lids) lid.remove();
  };
  addEventListener("pointerdown", lift, true);
  setTimeout(lift, DOUBLE_TAP_MS);
}

/**
 * For `onClickCapture` around buttons: the place of the one pressed is dead for a moment, or until
 * a press elsewhere. It goes by time, as not every browser counts the taps of a finger.
 */
export function ignoreSecondTap({ target, detail }: MouseEvent): void {
  // A stepper is meant to be pressed again and again. A press by key has no `detail`.
  const button = (target as Element).closest("button:not(.stepper *)");
  if (!button || detail === 0) return;
  const place = button.getBoundingClientRect();
  addEventListener("click", () => cover(place), { once: true }); // when the new screen is drawn
}
