# `docker compose up` prints a one-time link that creates the first admin. See docs/installing.md.
services:
  fieldcase:
    build: .
    ports:
      - "127.0.0.1:3000:3000"
    environment:
      # To the container even this machine's browser is another machine. Plain HTTP is safe only
      # while the port above is bound to 127.0.0.1: remove this line before you let others in.
      FIELDCASE_ALLOW_HTTP: "on"
    volumes:
      - data:/data
    restart: unless-stopped
    # Reaps the processes of a PostgreSQL that crashed.
    init: true
    # Time for the requests under way, and then for PostgreSQL's last checkpoint.
    stop_grace_period: 1m
    # PostgreSQL's parallel queries can outgrow Docker's 64 MB.
    shm_size: 256mb
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
