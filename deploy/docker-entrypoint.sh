#!/bin/sh
set -e

# Containers cannot see each other's processes, so two on one volume would each start a PostgreSQL
# on the same files. The lock lasts as long as the program. `docker exec` does not come this way.
if [ -z "$DATABASE_URL" ]; then
  exec 9<"$FIELDCASE_DATA_DIR"
  if ! flock --nonblock 9; then
    echo "fieldcase: Another container is using $FIELDCASE_DATA_DIR." \
      "Stop it first, or run the command in it with \`docker compose exec\`." >&2
    exit 1
  fi
fi

exec fieldcase "$@"
