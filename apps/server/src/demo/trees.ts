import type { JsonObject } from "@fieldcase/core";
import type { Species } from "./questionnaire.ts";

export type Tree = { name: string; species: Species; height: number; girth: number };

const tree = (name: string, species: Species, height: number, girth: number): Tree => ({
  name,
  species,
  height,
  girth,
});

/** The trees of a town that does not exist. */
export const trees = {
  market: tree("Market Square plane", "plane", 24.5, 312),
  library: tree("Library jacaranda", "jacaranda", 11, 138),
  convent: tree("Convent Lane orange", "orange", 5.5, 71),
  station: tree("Station ginkgo", "ginkgo", 16, 164),
  mill: tree("Old Mill oak", "oak", 14.5, 286),
  school: tree("School gate Judas tree", "judas", 6.5, 82),
  ferry: tree("Ferry Steps plane", "plane", 21, 247),
  clinic: tree("Clinic courtyard orange", "orange", 4.5, 58),
  bandstand: tree("Bandstand jacaranda", "jacaranda", 12.5, 151),
  chapel: tree("Chapel Hill oak", "oak", 13, 233),
  potters: tree("Potters' Row Judas tree", "judas", 7, 94),
  bridge: tree("North Bridge ginkgo", "ginkgo", 12, 109),
  harbour: tree("Harbour Walk jacaranda", "jacaranda", 9.5, 117),
  bakery: tree("Bakery corner orange", "orange", 5, 64),
  depot: tree("Tram depot plane", "plane", 18.5, 198),
};

const descriptions: Record<Species, { en: string; es: string }> = {
  plane: {
    en: "Broad, even crown that shades the whole crossing.\nThe roots lift two paving stones.",
    es: "Copa ancha y regular que da sombra a todo el cruce.\nLas raíces levantan dos losas.",
  },
  jacaranda: {
    en: "Forks low into three stems.\nFallen flowers make the footpath slippery in June.",
    es: "Se divide desde abajo en tres ramas.\nLas flores caídas hacen resbalar en junio.",
  },
  orange: {
    en: "Dense, round crown with a heavy crop.\nNeighbours pick the fruit for marmalade.",
    es: "Copa densa y redonda, muy cargada.\nLos vecinos recogen la fruta para mermelada.",
  },
  ginkgo: {
    en: "A male tree with one straight leader.\nIt holds its yellow leaves into December.",
    es: "Ejemplar macho con una sola guía recta.\nConserva las hojas amarillas hasta diciembre.",
  },
  oak: {
    en: "Older than the street around it.\nOwls nest in a hollow on the north side.",
    es: "Más antigua que la calle que la rodea.\nEn un hueco del lado norte anidan mochuelos.",
  },
  judas: {
    en: "Leans a little towards the road.\nFlowers straight from the trunk in April.",
    es: "Se inclina un poco hacia la calzada.\nFlorece en el propio tronco en abril.",
  },
};

const findings = [
  { condition: "good", notes: "Full crown, no wounds. The soil is compacted.", task: "mulch" },
  { condition: "fair", notes: "Dead wood above the footpath, up to 6 cm thick.", task: "prune" },
  { condition: "good", notes: "Healthy, but delivery vans brush the low limbs.", task: "lift" },
  { condition: "poor", notes: "A crack has opened below the main fork.", task: "brace" },
] as const;

const surroundings = [
  ["footpath", "bench"],
  ["footpath", "parking", "cables"],
  ["bench", "playground"],
];

const degrees = (value: number) => Number(value.toFixed(6));

/** What a surveyor would have entered. The girth stands in for chance, so each run is alike. */
export function answersFor({ name, species, height, girth }: Tree, now: Date): JsonObject {
  const lat = degrees(37.2 + (girth % 23) / 2000);
  const lon = degrees(-6.5 - (girth % 17) / 2000);
  const [north, east] = [degrees(lat + 0.00002), degrees(lon + 0.00002)];
  const { task, ...finding } = findings[girth % findings.length] ?? findings[0];
  const due = new Date(now.getTime() + 45 * 86_400_000).toISOString().slice(0, 10);
  const ring = [
    [lon, lat],
    [east, lat],
    [east, north],
    [lon, north],
    [lon, lat],
  ];
  return {
    name,
    species,
    description: descriptions[species],
    protected: girth > 230,
    size: { height, girth },
    location: { lat, lon, accuracy: 3 + (girth % 4) },
    pit: { type: "Polygon", coordinates: [ring] },
    nearby: surroundings[girth % surroundings.length] ?? [],
    wateringTime: girth % 2 ? "06:30" : "21:00",
    inspections: [
      {
        _id: "first",
        at: `${now.toISOString().slice(0, 16)}:00Z`,
        ...finding,
        work: [{ _id: task, task, due }],
      },
    ],
  };
}
