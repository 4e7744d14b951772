# See docs/operating.md. Secrets come from a file called .env beside this one, and have no defaults.
x-database: &database
  DRIVETREE_DATABASE_URL: jdbc:postgresql://database:5432/drivetree
  DRIVETREE_DATABASE_USER: drivetree
  DRIVETREE_DATABASE_PASSWORD: ${DRIVETREE_DATABASE_PASSWORD:?Put a password for the database in .env}

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: drivetree
      POSTGRES_USER: drivetree
      POSTGRES_PASSWORD: ${DRIVETREE_DATABASE_PASSWORD:?Put a password for the database in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=drivetree]
      interval: 5s

  app:
    build: .
    restart: unless-stopped
    command: [serve, --host, 0.0.0.0, --port, "8080", --environment-credentials, DRIVETREE_SECRET]
    env_file: .env
    environment: *database
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - backups:/backups
    depends_on:
      database:
        condition: service_healthy
    healthcheck:
      test: [CMD, curl, --fail, --silent, http://127.0.0.1:8080/actuator/health]
      interval: 10s
      start_period: 2m

  worker:
    build: .
    restart: unless-stopped
    command: [worker, --health-file, /tmp/healthy]
    environment: *database
    depends_on:
      app:
        condition: service_healthy
    healthcheck:
      test: [CMD-SHELL, find /tmp/healthy -mmin -1 | grep -q .]
      interval: 30s
      start_period: 2m

volumes:
  backups:
  database:
