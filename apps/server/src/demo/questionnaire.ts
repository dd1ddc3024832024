const both = (en: string, es: string) => ({ en, es });
const option = (value: string, en: string, es: string) => ({ value, label: both(en, es) });

export const species = {
  plane: both("London plane", "Plátano de sombra"),
  jacaranda: both("Jacaranda", "Jacarandá"),
  orange: both("Bitter orange", "Naranjo amargo"),
  ginkgo: both("Ginkgo", "Ginkgo"),
  oak: both("Holm oak", "Encina"),
  judas: both("Judas tree", "Árbol del amor"),
};
export type Species = keyof typeof species;

const tree = [
  { key: "name", type: "text", label: both("Name", "Nombre"), required: true, maxLength: 80 },
  {
    key: "species",
    type: "choice",
    label: both("Species", "Especie"),
    required: true,
    options: Object.entries(species).map(([value, label]) => ({ value, label })),
  },
  { key: "photo", type: "image", label: both("Whole tree", "Árbol completo") },
  {
    key: "description",
    type: "text",
    label: both("Description", "Descripción"),
    multiline: true,
    translated: true,
  },
  { key: "protected", type: "boolean", label: both("Protected tree", "Árbol protegido") },
  {
    key: "size",
    type: "group",
    label: both("Size", "Tamaño"),
    fields: [
      { key: "height", type: "decimal", label: both("Height (m)", "Altura (m)"), min: 0, max: 60 },
      {
        key: "girth",
        type: "integer",
        label: both("Trunk girth (cm)", "Perímetro del tronco (cm)"),
        hint: both("Measure 1.3 m above the ground.", "Mida a 1,3 m del suelo."),
        min: 1,
      },
    ],
  },
];

const site = [
  { key: "location", type: "geopoint", label: both("Location", "Ubicación"), required: true },
  { key: "pit", type: "geometry", label: both("Outline of the pit", "Contorno del alcorque") },
  {
    key: "nearby",
    type: "choices",
    label: both("Under the crown", "Bajo la copa"),
    options: [
      option("footpath", "Footpath", "Acera"),
      option("bench", "Bench", "Banco"),
      option("parking", "Parking", "Aparcamiento"),
      option("cables", "Overhead cables", "Cables aéreos"),
      option("playground", "Playground", "Parque infantil"),
    ],
  },
  { key: "wateringTime", type: "time", label: both("Watered at", "Hora de riego") },
];

const work = [
  {
    key: "task",
    type: "choice",
    label: both("Task", "Tarea"),
    required: true,
    options: [
      option("prune", "Prune dead wood", "Podar ramas secas"),
      option("lift", "Lift the crown", "Elevar la copa"),
      option("mulch", "Mulch the pit", "Acolchar el alcorque"),
      option("brace", "Brace a limb", "Apuntalar una rama"),
    ],
  },
  { key: "due", type: "date", label: both("Due", "Fecha límite") },
];

const health = [
  {
    key: "inspections",
    type: "repeat",
    label: both("Inspections", "Inspecciones"),
    maxRows: 20,
    fields: [
      { key: "at", type: "datetime", label: both("Inspected", "Inspeccionado"), required: true },
      {
        key: "condition",
        type: "choice",
        label: both("Condition", "Estado"),
        options: [
          option("good", "Good", "Bueno"),
          option("fair", "Fair", "Regular"),
          option("poor", "Poor", "Malo"),
        ],
      },
      { key: "notes", type: "text", label: both("Notes", "Notas"), multiline: true },
      { key: "work", type: "repeat", label: both("Work needed", "Trabajos"), fields: work },
    ],
  },
];

const under = (heading: string, fields: object[]) =>
  fields.map((field) => ({ ...field, section: [heading] }));

export const questionnaire = {
  code: "trees",
  edition: "1",
  title: both("Street trees (made up)", "Arbolado urbano (ficticio)"),
  languages: ["en", "es"],
  caseName: "/name",
  fields: [...under("The tree", tree), ...under("The site", site), ...under("Health", health)],
};
