const paths = {
  alert: "M12 4 2.5 20h19zM12 10v4m0 3v.1",
  book: "M5 19V6a2 2 0 0 1 2-2h12v13H7a2 2 0 0 0 0 4h12M9 8h6",
  building: "M5 21V4h10v17m0-11h4v11M3 21h18M9 8h2m-2 4h2m-2 4h2",
  check: "m5 12.5 4.5 4.5L19 7.5",
  chip: "M6 6h12v12H6zM10 10h4v4h-4zM9 3v3m6-3v3M9 18v3m6-3v3M3 9h3m-3 6h3m12-6h3m-3 6h3",
  globe: "M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18",
  info: "M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M12 11v5m0-8v.1",
  key: "M2 12a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0M11 12h11v4m-4.5-4v3",
  leave: "M10 4H5v16h5m5-12 4 4-4 4m4-4H9",
  list: "M9 6h11M9 12h11M9 18h11M4.5 6h.1M4.5 12h.1M4.5 18h.1",
  mail: "M3 5.5h18v13H3zM3 7l9 6.5L21 7",
  menu: "M4 7h16M4 12h16M4 17h16",
  people:
    "M5.5 8a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0M2.5 20a6.5 5.5 0 0 1 13 0M16 4.7a3.5 3.5 0 0 1 0 6.6M18 15c2 .8 3.5 2.5 3.5 5",
  person: "M8 8a4 4 0 1 0 8 0 4 4 0 1 0-8 0M4.5 21a7.5 6 0 0 1 15 0",
  seal: "M6 9a6 6 0 1 0 12 0A6 6 0 1 0 6 9M8.5 14 7 21l5-2.5L17 21l-1.5-7",
  sliders: "M4 7h9m4 0h3M4 17h3m4 0h9M13 7a2 2 0 1 0 4 0 2 2 0 1 0-4 0M7 17a2 2 0 1 0 4 0 2 2 0 1 0-4 0",
  ticket: "m8 8-4 4 4 4m8-8 4 4-4 4M13.5 6l-3 12",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
