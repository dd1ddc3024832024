const authenticationFailed = { status: 401, title: "Authentication Failed" } as const;

/** Every error that the API answers with. `docs/errors.md` has an entry for each. */
export const catalogue = {
  invalid_request: { status: 400, title: "Invalid request" },
  invalid_app_token: { status: 401, title: "Client Authentication Failed" },
  authentication_required: authenticationFailed,
  invalid_user_token: authenticationFailed,
  user_token_expired: authenticationFailed,
  invalid_credentials: authenticationFailed,
  forbidden: { status: 403, title: "Forbidden" },
  insufficient_scope: { status: 403, title: "Insufficient scope" },
  app_suspended: { status: 403, title: "App suspended" },
  app_update_required: { status: 403, title: "App update required" },
  https_required: { status: 403, title: "HTTPS required" },
  not_found: { status: 404, title: "Not found" },
  case_under_review: { status: 409, title: "Case under review. Can't be updated" },
  newer_version_exists: { status: 409, title: "Newer version exists." },
  case_exists: { status: 409, title: "Case exists" },
  invalid_status: { status: 409, title: "Invalid status" },
  image_id_taken: { status: 409, title: "Image id taken" },
  cursor_reset: { status: 409, title: "Cursor reset" },
  email_taken: { status: 409, title: "Email taken" },
  edition_in_use: { status: 409, title: "Edition in use" },
  case_deleted: { status: 410, title: "Case deleted" },
  link_expired: { status: 410, title: "Link expired" },
  too_large: { status: 413, title: "Too large" },
  invalid_case_data: { status: 422, title: "Invalid case data" },
  invalid_configuration: { status: 422, title: "Invalid configuration" },
  idempotency_key_reused: { status: 422, title: "Idempotency key reused" },
  invalid_image: { status: 422, title: "Invalid image" },
  case_locked: { status: 423, title: "Case locked" },
  base_revision_required: { status: 428, title: "Base revision required" },
  rate_limited: { status: 429, title: "Rate limited" },
  internal_error: { status: 500, title: "Internal error" },
  unavailable: { status: 503, title: "Unavailable" },
} as const satisfies Record<string, { status: number; title: string }>;

export type ProblemCode = keyof typeof catalogue;
