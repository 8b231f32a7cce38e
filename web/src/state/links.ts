/** Share links. Their coding is the engine's. */
import { packGame } from "../engine/packing";
import { ioEngine } from "./engines";
import type { View } from "./layout";
import type { Work } from "./work";

/** The page's address without its fragment. */
export function bareAddress(): string {
  return location.href.split("#")[0] ?? "";
}

export async function linkTo({ game, origin, settings }: Work, view: View, embed = false): Promise<string> {
  const [header, data] = origin ? [] : packGame(game, "spelled");
  return `${bareAddress()}#${await ioEngine.call("link", { game: header, extras: { origin, settings, view, embed } }, data)}`;
}
