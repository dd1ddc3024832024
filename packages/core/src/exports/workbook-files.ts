import { spreadsheetNamespace, stylesXml, xmlDeclaration } from "./sheet-xml.ts";

const schemas = "http://schemas.openxmlformats.org";
const relationships = `${schemas}/officeDocument/2006/relationships`;

/** `index` counts from 0, in the order of the workbook's tabs. */
export function sheetFile(index: number): string {
  return `xl/worksheets/sheet${index + 1}.xml`;
}

/** The files of an XLSX package besides its sheets (ECMA-376). The names need no escaping. */
export function workbookFiles(sheetNames: string[]): [file: string, xml: string][] {
  const each = (xml: (at: number, name: string) => string): string =>
    sheetNames.map((name, at) => xml(at, name)).join("");
  const override = (file: string, type: string): string =>
    `<Override PartName="/${file}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const relation = (id: number, type: string, target: string): string =>
    `<Relationship Id="rId${id}" Type="${relationships}/${type}" Target="${target}"/>`;
  const relations = (xml: string): string =>
    `${xmlDeclaration}<Relationships xmlns="${schemas}/package/2006/relationships">${xml}</Relationships>`;

  const types = [
    `${xmlDeclaration}<Types xmlns="${schemas}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override("xl/workbook.xml", "sheet.main"),
    override("xl/styles.xml", "styles"),
    each((at) => override(sheetFile(at), "worksheet")),
    "</Types>",
  ];
  const workbook = [
    `${xmlDeclaration}<workbook xmlns="${spreadsheetNamespace}" xmlns:r="${relationships}">`,
    "<bookViews><workbookView/></bookViews><sheets>",
    each((at, name) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`),
    "</sheets></workbook>",
  ];
  const parts = [
    each((at) => relation(at + 1, "worksheet", sheetFile(at).slice("xl/".length))),
    relation(sheetNames.length + 1, "styles", "styles.xml"),
  ];
  return [
    ["[Content_Types].xml", types.join("")],
    ["_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml"))],
    ["xl/workbook.xml", workbook.join("")],
    ["xl/_rels/workbook.xml.rels", relations(parts.join(""))],
    ["xl/styles.xml", stylesXml],
  ];
}
