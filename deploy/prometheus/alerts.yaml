# For a scrape job named "orgsync" that has each replica as a target. docs/operations.md has the remedies.
# All replicas report the same figures from the database, so those are taken by job, and alert once.
groups:
  - name: orgsync
    rules:
      - alert: OrgsyncDown
        expr: absent(up{job="orgsync"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No replica answers. Until one does, accounts do not follow their organisations.

      - alert: OrgsyncReplicaDown
        expr: up{job="orgsync"} == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: 'Replica {{ $labels.instance }} does not answer.'

      - alert: OrgsyncDatabaseDown
        expr: min by (job) (orgsync_database_up) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: A replica cannot read its database.

      - alert: OrgsyncNextcloudDown
        expr: min by (job) (orgsync_nextcloud_up) == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Nextcloud is away. Changes wait, and reads are stale.

      # A series begins at its first failure, which increase() does not count.
      - alert: OrgsyncCredentialRefused
        expr: |
          count by (job) (
            increase(orgsync_upstream_errors_total{failure="credential"}[15m]) > 0
            or
            (orgsync_upstream_errors_total{failure="credential"} unless orgsync_upstream_errors_total offset 15m)
          )
        labels: { severity: critical }
        annotations:
          summary: Nextcloud refuses the service account. Run "orgsync doctor".

      - alert: OrgsyncUpstreamErrors
        expr: sum by (job) (rate(orgsync_upstream_errors_total{failure="fault"}[10m])) * 60 > 1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: More than one call a minute gets an error from Nextcloud. Read its log.

      # Three times the default of SWEEP_SECONDS. Change the two together.
      - alert: OrgsyncSweepOverdue
        expr: time() - max by (job) (orgsync_last_sweep_timestamp_seconds) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: No sweep has completed for 20 minutes, so changes made in Nextcloud may go unnoticed.

      - alert: OrgsyncOrganisationsDegraded
        expr: max by (job) (orgsync_organisations{state="degraded"}) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: 'Degraded organisations: {{ $value }}. Run "orgsync status".'

      - alert: OrgsyncOrganisationsPending
        expr: max by (job) (orgsync_organisations{state="pending"}) > 0
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: Changes have been pending for 30 minutes. Run "orgsync status".

      - alert: OrgsyncWebhookOff
        expr: max by (job) (orgsync_webhooks{state="off"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A webhook is switched off. Resume or delete it.

      - alert: OrgsyncWebhookFailing
        expr: max by (job) (orgsync_webhooks{state="failing"}) > 0
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: A webhook has been failing for an hour. After three days the gateway switches it off.

      - alert: OrgsyncWebhookBehind
        expr: max by (job) (orgsync_webhook_backlog{state="ok"}) > 1000
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: Over 1,000 events have been waiting for an hour. A webhook's receiver is too slow.

      - alert: OrgsyncAuditEventsOverdue
        expr: max by (job) (orgsync_audit_overdue_seconds) > 86400
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: Audit events are a day past RETAIN_AUDIT_DAYS. The log names the webhook that keeps them.
