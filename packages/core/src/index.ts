export * from "./apps/addresses.ts";
export * from "./apps/app-version.ts";
export * from "./apps/field-app.ts";
export * from "./apps/rate-limit.ts";
export * from "./apps/scope.ts";
export * from "./apps/settings.ts";
export * from "./apps/usage.ts";
export * from "./audit/actions.ts";
export * from "./audit/sentence.ts";
export * from "./cases/access.ts";
export * from "./cases/judge-upload.ts";
export * from "./cases/stamp-end.ts";
export * from "./cases/workflow.ts";
export * from "./configurations/case-name.ts";
export * from "./configurations/configuration.ts";
export * from "./configurations/configuration-schema.ts";
export * from "./configurations/field-trail.ts";
export * from "./configurations/fold-text.ts";
export * from "./configurations/image-answers.ts";
export * from "./configurations/image-ids.ts";
export * from "./configurations/label-text.ts";
export * from "./configurations/missing-answers.ts";
export * from "./configurations/parse-configuration.ts";
export * from "./configurations/validate-data.ts";
export * from "./editions/check-edition.ts";
export * from "./editions/compare-editions.ts";
export {
  type CaseContent,
  contentInEdition,
  dataForEdition,
  retiredFields,
} from "./editions/map-case.ts";
export {
  mergeUpload,
  type UploadMergeInput,
  type UploadMergeResult,
} from "./editions/merge-upload.ts";
export { csvHeader, csvLine } from "./exports/csv-text.ts";
export * from "./exports/export-form.ts";
export * from "./exports/feature.ts";
export { type PlaceQuestion, placeQuestions } from "./exports/geometry.ts";
export * from "./exports/json-line.ts";
export { describeTables } from "./exports/list-tables.ts";
export type { Row as TableRow } from "./exports/table.ts";
export { Tables } from "./exports/tables.ts";
export { Workbook } from "./exports/workbook.ts";
export * from "./exports/workbook-files.ts";
export * from "./expressions/check-expression.ts";
export * from "./expressions/evaluate-form.ts";
export * from "./expressions/initial-answers.ts";
export * from "./expressions/irrelevant-answers.ts";
export { recalculate } from "./expressions/recalculate.ts";
export { hasLogic } from "./expressions/rules/logic.ts";
export { submitFaults } from "./expressions/submit-faults.ts";
export * from "./held-edits/corrections.ts";
export * from "./held-edits/plan-resolution.ts";
export * from "./json/containers.ts";
export * from "./json/delta.ts";
export * from "./json/depth.ts";
export { markInexactNumbers, parseExactJson } from "./json/exact-numbers.ts";
export * from "./json/merge-patch.ts";
export * from "./json/pointer.ts";
export * from "./json/value.ts";
export * from "./json-schema/case-schema.ts";
export * from "./limits.ts";
export * from "./locks/lock.ts";
export type { Choice, Choices, Conflict } from "./merge/conflict.ts";
export { type Change, diffData } from "./merge/diff-data.ts";
export { followPointer } from "./merge/follow-pointer.ts";
export {
  type MergedForm,
  type MergeInput,
  type MergeResult,
  mergeData,
} from "./merge/merge-data.ts";
export * from "./oauth/judge-oauth-tokens.ts";
export * from "./oauth/pairing.ts";
export * from "./oauth/redirect-uri.ts";
export * from "./oauth/scope-parameter.ts";
export * from "./search/clusters.ts";
export * from "./search/findable.ts";
export * from "./search/sort-name.ts";
export * from "./search/terms.ts";
export * from "./throttle/lanes.ts";
export * from "./tokens/device-status.ts";
export * from "./tokens/duration.ts";
export * from "./tokens/judge-user-token.ts";
export * from "./tokens/token-policy.ts";
export * from "./users/account.ts";
export * from "./users/browser-session.ts";
export * from "./users/email.ts";
export * from "./users/invitations-csv.ts";
export * from "./users/password.ts";
export * from "./users/roles.ts";
export * from "./users/second-factor.ts";
