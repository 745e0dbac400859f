# Halfkey with SoftHSM and PostgreSQL. docs/how-to/container.md says how to run it.
services:
  halfkey:
    build: .
    image: halfkey
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      HALFKEY_DATABASE__URL: postgres://halfkey:${POSTGRES_PASSWORD:?put a POSTGRES_PASSWORD of letters and digits in .env}@postgres/halfkey
    ports:
      - 127.0.0.1:8400-8402:8400-8402
    volumes:
      - halfkey:/data
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 30s

  postgres:
    image: docker.io/library/postgres:17-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: halfkey
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that first sets the database up listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=halfkey]
      interval: 2s
      retries: 30

volumes:
  halfkey:
  postgres:
