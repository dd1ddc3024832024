export { makeBackup } from "./backup/make-backup.ts";
export { type RestoreReport, restoreBackup } from "./backup/restore-backup.ts";
export { verifyBackup } from "./backup/verify-backup.ts";
export { operatorCaller, operatorContext } from "./callers/operator.ts";
export { createApi } from "./create-api.ts";
export { Problem, type ProblemBody, toProblem } from "./errors/problem.ts";
export { type Plan as ExportPlan, planExport } from "./exports/plan-export.ts";
export { type ExportInput, exportFormats, parseExport } from "./exports/schemas.ts";
export { type Export, startExport } from "./exports/start-export.ts";
export { diskImageStore, s3ImageStore } from "./images/image-store.ts";
export type { News, Topic } from "./live/news.ts";
export type { MailSettings } from "./mail/mailer.ts";
export type { Observer } from "./monitoring/observer.ts";
export { isRange } from "./network/addresses.ts";
export { answerWhileStarting } from "./network/starting.ts";
export type { AppRouter } from "./router.ts";
export { keepIndexing } from "./search/catch-up.ts";
export {
  type Clock,
  createServices,
  type MapTiles,
  type Services,
  type Settings,
} from "./services.ts";
export { checkBucket, type S3Settings } from "./storage/s3-bucket.ts";
export { keepSweeping, sweep } from "./sweep/sweep.ts";
export type { ImportedUsers } from "./users/import/import-users.ts";
export type { SentLink } from "./users/send-link.ts";
export { issueSetupToken } from "./users/setup.ts";
