import type { KindEditor } from "./kind";

export const always: KindEditor = {
  label: "Always has them all",
  blank: () => ({}),
  showsPresence: () => true,
  Editor: () => null,
};
