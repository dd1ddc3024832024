import { stopWithPackageManager } from "../bin/processes.js";
import { args, build } from "./workspace.js";

stopWithPackageManager();
await build();
process.argv.splice(2, Infinity, "serve", ...args);
await import("../bin/fieldcase.js");
