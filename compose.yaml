# The gateway with PostgreSQL and a mail catcher, for your own Nextcloud. See docs/deploying.md.
name: orgsync

services:
  gateway:
    build: .
    env_file: .env
    environment:
      NEXTCLOUD_URL: ${NEXTCLOUD_URL:?set it in .env, with NEXTCLOUD_USER and NEXTCLOUD_PASSWORD}
      PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:4000}
      SMTP_URL: ${SMTP_URL:-smtp://mail:1025}
      MAIL_FROM: ${MAIL_FROM:-orgsync@catalogus.example}
      # Apart from the URL, so that the password needs no percent-encoding.
      DATABASE_URL: postgres://orgsync@database:5432/orgsync
      PGPASSWORD: ${POSTGRES_PASSWORD:?choose one in .env}
      # Whatever .env says for a run outside the container.
      HOST: 0.0.0.0
      PORT: '4000'
      DATA_DIR: /data
    ports:
      - 127.0.0.1:4000:4000
    depends_on:
      database:
        condition: service_healthy
      mail:
        condition: service_started
    init: true
    read_only: true
    # For the throw-away database of "doctor --trial".
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    # A request can wait 20 s for its sync, and a call to Nextcloud can take 30 s.
    stop_grace_period: 60s
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: orgsync
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose one in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: while the image sets the database up, it answers on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=orgsync]
      interval: 2s
      retries: 30
    restart: unless-stopped

  mail:
    image: axllent/mailpit:v1.30
    ports:
      # Its inbox has no sign-in, and holds the links that set passwords.
      - 127.0.0.1:8025:8025
    restart: unless-stopped

volumes:
  database:
