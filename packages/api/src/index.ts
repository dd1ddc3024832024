export { operatorCaller, operatorContext } from "./callers/operator.ts";
export { createApi } from "./create-api.ts";
export { Problem, type ProblemBody, toProblem } from "./errors/problem.ts";
export { diskImageStore } from "./images/disk-image-store.ts";
export { isRange } from "./network/addresses.ts";
export type { AppRouter } from "./router.ts";
export { type Clock, createServices, type Services, type Settings } from "./services.ts";
export { issueSetupToken } from "./users/setup.ts";
