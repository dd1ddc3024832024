import sharp from "sharp";
import type { Species } from "./questionnaire.ts";
import type { Tree } from "./trees.ts";

/** From the crown's shadow to its highlights. */
const foliage: Record<Species, string[]> = {
  plane: ["#3f7045", "#5a9150", "#7fb05f", "#a9cb7a"],
  jacaranda: ["#5b4b9a", "#7a66bd", "#9c88d8", "#c3b3ee"],
  orange: ["#24553a", "#327047", "#4a8c55", "#f29b30"],
  ginkgo: ["#b98a1e", "#d9a92a", "#eec643", "#f8e07e"],
  oak: ["#2f4f3a", "#436648", "#5d8159", "#88a473"],
  judas: ["#a23f74", "#c75b92", "#e083b0", "#f4b5d0"],
};
const walls = ["#f3e3cd", "#ecd0b4", "#f7efe2", "#e6c3ad", "#dfe3d6"];

/** Draws a tree in its street, as a stand-in for a photo. */
export function portraitOf({ species, girth }: Tree): Promise<Buffer<ArrayBuffer>> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="960" height="720">
    <linearGradient id="sky" x2="0" y2="1">
      <stop stop-color="#9ccbea"/><stop offset=".8" stop-color="#fbf1de"/>
    </linearGradient>
    <rect width="960" height="720" fill="url(#sky)"/>
    <circle cx="${girth % 2 ? 130 : 830}" cy="110" r="46" fill="#fff8dc"/>
    ${houses(girth)}
    <rect y="590" width="960" height="130" fill="#d9d0c1"/>
    <ellipse cx="480" cy="655" rx="230" ry="26" fill="#b9af9f"/>
    <path d="M450 656Q472 540 458 450L380 340H404L478 420L550 330H574L502 450Q492 540 514 656Z"
      fill="#6b4f3a"/>
    ${crown(foliage[species], girth)}
  </svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 88 }).toBuffer();
}

function houses(seed: number): string {
  return Array.from({ length: 6 }, (_, index) => {
    const [x, top] = [index * 160, 400 + ((seed * (index + 3)) % 70)];
    const windows = [28, 98].map(
      (left) => `<rect x="${x + left}" y="${top + 36}" width="34" height="52" fill="#a9bcc4"/>`,
    );
    return `<rect x="${x}" y="${top}" width="160" height="200"
        fill="${walls[(seed + index) % walls.length]}"/>
      <rect x="${x}" y="${top - 12}" width="160" height="14" fill="#c98a6b"/>${windows.join("")}`;
  }).join("");
}

/** Layers of ever smaller clumps, spread by the golden angle so that none line up. */
function crown(colours: string[], seed: number): string {
  const layers = colours.map((colour, layer) =>
    Array.from({ length: 34 }, (_, index) => {
      const angle = index * 2.4 + seed + layer * 1.7;
      const reach = Math.sqrt(index / 34);
      const x = 480 - layer * 4 + Math.cos(angle) * reach * (205 + (seed % 30));
      const y = 275 - layer * 10 + Math.sin(angle) * reach * 145;
      return `<circle cx="${x}" cy="${y}" r="${58 - layer * 16}" fill="${colour}"/>`;
    }),
  );
  return layers.flat().join("");
}
