import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cell(value, place) {
  if (typeof value === "function") return value(place);
  if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
  return value === "" ? "" : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function row(values, i) {
  return `<row r="${i + 1}">${values.map((value, j) => cell(value, "ABCDEF"[j] + (i + 1))).join("")}</row>`;
}

/** An .xlsx file as a program writes it. A cell may be a function that gives its XML, and a sheet named Draft is hidden. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, k) => `<sheet name="${name}" sheetId="${k + 1}" ${name === "Draft" ? 'state="hidden"' : ""} r:id="s${k}"/>`,
  );
  const links = names.map(
    (_, k) => `<Relationship Id="s${k}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${k}.xml"/>`,
  );
  const parts = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${listed.join("")}</sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
  };
  for (const [k, name] of names.entries()) {
    parts[`xl/worksheets/sheet${k}.xml`] =
      `<worksheet ${MAIN}><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
