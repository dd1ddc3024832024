/**
 * V8 sizes its heap by the machine. On a large one it keeps 128 MB for young objects, and lets
 * garbage grow to three times what is alive. These make it collect sooner, and put no limit on
 * what the program may hold. V8 reads them only at start.
 */
export const nodeFlags = ["--max-semi-space-size=8", "--heap-growing-percent=50"];
