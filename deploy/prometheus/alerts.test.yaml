# promtool test rules alerts.test.yaml. A line without exp_alerts expects silence.
rule_files: [alerts.yaml]

tests:
  - name: one replica is enough
    interval: 1m
    input_series:
      - { series: 'up{job="orgsync",instance="a"}', values: 0x30 }
      - { series: 'up{job="orgsync",instance="b"}', values: 1x10 0x20 }
    alert_rule_test:
      - { alertname: OrgsyncDown, eval_time: 10m }
      - alertname: OrgsyncDown
        eval_time: 14m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: No replica answers. Until one does, accounts do not follow their organisations.

  - name: a restart is no outage
    interval: 1m
    input_series:
      - { series: 'up{job="orgsync",instance="a"}', values: 1 0 0 1 0x20 }
      - { series: 'up{job="orgsync",instance="b"}', values: 1x30 }
    alert_rule_test:
      - { alertname: OrgsyncReplicaDown, eval_time: 2m }
      - alertname: OrgsyncReplicaDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: { job: orgsync, instance: a, severity: warning }
            exp_annotations:
              summary: 'Replica a does not answer.'

  - name: one replica loses the database
    interval: 1m
    input_series:
      - { series: 'orgsync_database_up{job="orgsync",instance="a"}', values: 1x5 0x10 }
      - { series: 'orgsync_database_up{job="orgsync",instance="b"}', values: 1x15 }
    alert_rule_test:
      - { alertname: OrgsyncDatabaseDown, eval_time: 5m }
      - alertname: OrgsyncDatabaseDown
        eval_time: 9m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: critical }
            exp_annotations:
              summary: A replica cannot read its database.

  - name: only the replica that polls may notice that Nextcloud is away
    interval: 1m
    input_series:
      - { series: 'orgsync_nextcloud_up{job="orgsync",instance="a"}', values: 0x20 }
      - { series: 'orgsync_nextcloud_up{job="orgsync",instance="b"}', values: 1x20 }
    alert_rule_test:
      - { alertname: OrgsyncNextcloudDown, eval_time: 5m }
      - alertname: OrgsyncNextcloudDown
        eval_time: 11m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: Nextcloud is away. Changes wait, and reads are stale.

  - name: the very first refusal counts, and passes
    interval: 1m
    input_series:
      - { series: 'orgsync_upstream_errors_total{job="orgsync",instance="a",failure="credential"}', values: _x5 1x40 }
      - { series: 'orgsync_upstream_errors_total{job="orgsync",instance="a",failure="busy"}', values: 1+1x45 }
    alert_rule_test:
      - { alertname: OrgsyncCredentialRefused, eval_time: 4m }
      - { alertname: OrgsyncCredentialRefused, eval_time: 30m }
      - alertname: OrgsyncCredentialRefused
        eval_time: 6m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: critical }
            exp_annotations:
              summary: Nextcloud refuses the service account. Run "orgsync doctor".

  - name: a later refusal counts too
    interval: 1m
    input_series:
      - { series: 'orgsync_upstream_errors_total{job="orgsync",instance="a",failure="credential"}', values: 1x30 2x10 }
    alert_rule_test:
      - { alertname: OrgsyncCredentialRefused, eval_time: 29m }
      - alertname: OrgsyncCredentialRefused
        eval_time: 32m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: critical }
            exp_annotations:
              summary: Nextcloud refuses the service account. Run "orgsync doctor".

  - name: errors count, and being asked to wait does not
    interval: 1m
    input_series:
      - { series: 'orgsync_upstream_errors_total{job="orgsync",instance="a",failure="fault"}', values: 0x30 0+5x30 }
      - { series: 'orgsync_upstream_errors_total{job="orgsync",instance="a",failure="busy"}', values: 0+50x60 }
    alert_rule_test:
      - { alertname: OrgsyncUpstreamErrors, eval_time: 30m }
      - alertname: OrgsyncUpstreamErrors
        eval_time: 55m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: More than one call a minute gets an error from Nextcloud. Read its log.

  - name: sweeps end after ten minutes
    interval: 1m
    input_series:
      - { series: 'orgsync_last_sweep_timestamp_seconds{job="orgsync",instance="a"}', values: 0+60x10 600x30 }
    alert_rule_test:
      - { alertname: OrgsyncSweepOverdue, eval_time: 25m }
      - alertname: OrgsyncSweepOverdue
        eval_time: 32m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: No sweep has completed for 20 minutes, so changes made in Nextcloud may go unnoticed.

  - name: two replicas report the same organisations
    interval: 1m
    input_series:
      - { series: 'orgsync_organisations{job="orgsync",instance="a",state="degraded"}', values: 0x20 3x20 }
      - { series: 'orgsync_organisations{job="orgsync",instance="b",state="degraded"}', values: 0x20 3x20 }
    alert_rule_test:
      - { alertname: OrgsyncOrganisationsDegraded, eval_time: 20m }
      - { alertname: OrgsyncOrganisationsDegraded, eval_time: 30m }
      - alertname: OrgsyncOrganisationsDegraded
        eval_time: 37m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: 'Degraded organisations: 3. Run "orgsync status".'

  - name: a change that completes is no alarm
    interval: 1m
    input_series:
      - { series: 'orgsync_organisations{job="orgsync",instance="a",state="pending"}', values: 1x20 0 1x40 }
    alert_rule_test:
      - { alertname: OrgsyncOrganisationsPending, eval_time: 40m }
      - alertname: OrgsyncOrganisationsPending
        eval_time: 55m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: Changes have been pending for 30 minutes. Run "orgsync status".

  - name: a webhook is switched off
    interval: 1m
    input_series:
      - { series: 'orgsync_webhooks{job="orgsync",instance="a",state="off"}', values: 0x10 1x10 }
      - { series: 'orgsync_webhooks{job="orgsync",instance="a",state="ok"}', values: 1x20 }
    alert_rule_test:
      - { alertname: OrgsyncWebhookOff, eval_time: 10m }
      - alertname: OrgsyncWebhookOff
        eval_time: 17m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: A webhook is switched off. Resume or delete it.

  - name: a receiver gets an hour
    interval: 1m
    input_series:
      - { series: 'orgsync_webhooks{job="orgsync",instance="a",state="failing"}', values: 1x70 }
    alert_rule_test:
      - { alertname: OrgsyncWebhookFailing, eval_time: 50m }
      - alertname: OrgsyncWebhookFailing
        eval_time: 61m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: A webhook has been failing for an hour. After three days the gateway switches it off.

  - name: a backlog grows
    interval: 1m
    input_series:
      - { series: 'orgsync_webhook_backlog{job="orgsync",instance="a",state="ok"}', values: 0+100x80 }
    alert_rule_test:
      - { alertname: OrgsyncWebhookBehind, eval_time: 65m }
      - alertname: OrgsyncWebhookBehind
        eval_time: 75m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: Over 1,000 events have been waiting for an hour. A webhook's receiver is too slow.

  - name: old events stay
    interval: 1m
    input_series:
      - { series: 'orgsync_audit_overdue_seconds{job="orgsync",instance="a"}', values: 86000+60x80 }
    alert_rule_test:
      - { alertname: OrgsyncAuditEventsOverdue, eval_time: 62m }
      - alertname: OrgsyncAuditEventsOverdue
        eval_time: 70m
        exp_alerts:
          - exp_labels: { job: orgsync, severity: warning }
            exp_annotations:
              summary: Audit events are a day past RETAIN_AUDIT_DAYS. The log names the webhook that keeps them.
