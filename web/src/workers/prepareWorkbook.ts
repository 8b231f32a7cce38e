/**
 * read-excel-file reads hidden sheets, takes an error for an empty cell and a formula's placeholder for its
 * result, and allocates up to the farthest cell. Each could be a silent misread or a crash, so they are mended first.
 */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Bytes } from "../engine/messages";

const MOST_CELLS = 10_000_000;
const SHEET = /<(?:\w+:)?sheet\s[^>]*?(?:\/>|>\s*<\/(?:\w+:)?sheet>)/g;
const CELL = /<((?:\w+:)?)c(\s[^>]*[^/>])?>(.*?)<\/\1c>/gs;

function attribute(tag: string, name: string): string {
  return tag.match(new RegExp(`\\s${name}=(["'])(.*?)\\1`))?.[2] ?? "";
}

function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, , attributes = ""] of xml.matchAll(CELL)) {
    const [, letters = "", digits] = attribute(attributes, "r").match(/([A-Z]+)(\d+)/) ?? [];
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(digits ?? 0));
  }
  if (rows * columns > MOST_CELLS) throw new Error(`a sheet has more cells than the limit of ${MOST_CELLS}`);
}

/** A formula's saved result; undefined for a cell that is no formula, or whose result is text. */
function resultOf(attributes: string, content: string): string | undefined {
  if (!/<(\w+:)?f[\s/>]/.test(content) || attribute(attributes, "t") === "str") return undefined;
  return content.match(/<(?:\w+:)?v>([^<]*)/)?.[1] ?? "";
}

/** Formulas that no spreadsheet has run have no result, or else all have 0 in a workbook that asks to be calculated. */
function withFaultsAsText(xml: string, asksCalculation: boolean): string {
  let placeholders = asksCalculation;
  for (const [, , attributes = "", content = ""] of asksCalculation ? xml.matchAll(CELL) : []) {
    placeholders &&= ["", "0", undefined].includes(resultOf(attributes, content));
  }
  return xml.replace(CELL, (cell: string, prefix: string, attributes = "", content: string) => {
    const result = resultOf(attributes, content);
    const uncalculated = result === "" || (placeholders && result === "0");
    if (!uncalculated && attribute(attributes, "t") !== "e") return cell;
    const value = uncalculated ? `<${prefix}v>#FORMULA</${prefix}v>` : content;
    return `<${prefix}c${attributes.replace(/\st=(["']).*?\1/, "")} t="str">${value}</${prefix}c>`;
  });
}

/** Returns the mended workbook, and for each sheet left in it whether rows or columns are hidden. */
export function prepare(file: Bytes): { archive: Bytes; hiding: boolean[] } {
  const parts: Record<string, Uint8Array> = unzipSync(file, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const text = (name: string): string => strFromU8(parts[name] ?? new Uint8Array());
  const links = text("xl/_rels/workbook.xml.rels").match(/<(\w+:)?Relationship\s[^>]*>/g) ?? [];
  const linkOf = (sheet: string): string =>
    links.find((link) => attribute(link, "Id") === attribute(sheet, "\\w+:id")) ?? "";
  const hasCellsOnShow = (sheet: string): boolean =>
    attribute(linkOf(sheet), "Type").endsWith("/worksheet") && !/hidden/i.test(attribute(sheet, "state"));
  const book = text("xl/workbook.xml").replace(SHEET, (sheet) => (hasCellsOnShow(sheet) ? sheet : ""));
  const asksCalculation = ["1", "true"].includes(attribute(book, "fullCalcOnLoad"));
  const hiding = (book.match(SHEET) ?? []).map((sheet) => {
    const target = attribute(linkOf(sheet), "Target");
    const name = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    const xml = text(name);
    checkExtent(xml);
    parts[name] = strToU8(withFaultsAsText(xml, asksCalculation));
    return /<(\w+:)?(row|col)\s[^>]*hidden=["'](1|true)/.test(xml);
  });
  parts["xl/workbook.xml"] = strToU8(book);
  return { archive: zipSync(parts, { level: 0 }) as Bytes, hiding };
}
