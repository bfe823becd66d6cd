const PATHS = {
  check: "M3 8.5l3.2 3L13 4.5",
  cross: "M4 4l8 8M12 4l-8 8",
  down: "M8 3v9.5M4 9l4 4 4-4",
  download: "M8 2.5v8M4.8 7.5L8 10.7l3.2-3.2M3 13.5h10",
  minus: "M3 8h10",
  next: "M6 3.5L10.5 8 6 12.5",
  plus: "M8 3v10M3 8h10",
  previous: "M10 3.5L5.5 8l4.5 4.5",
  redo: "M10.5 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
  undo: "M5.5 3l-3 3 3 3M3 6h6.5a3.5 3.5 0 010 7H7",
  more: "M3 8h.5M7.75 8h.5M12.5 8h.5",
  tie: "M3.5 6h9M3.5 10h9",
  up: "M8 13V3.5M4 7l4-4 4 4",
} as const;

export type IconName = keyof typeof PATHS;

/** A decoration beside words; it never carries a meaning alone. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        stroke-width="1.7"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
    </svg>
  );
}
