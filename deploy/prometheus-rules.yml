# Alert rules for Prometheus. They expect every node to be scraped by itself, in a job named ladr.
groups:
  - name: ladr
    rules:
      - alert: LadrDown
        expr: absent(up{job="ladr"} == 1)
        for: 1m
        labels:
          severity: page
        annotations:
          summary: No LADR node answers. Distress positions are not being received.

      - alert: LadrNodeDown
        expr: up{job="ladr"} == 0
        for: 5m
        labels:
          severity: ticket
        annotations:
          summary: "The LADR node {{ $labels.instance }} does not answer."

      # A node that answers but gives no result counts as failing.
      - alert: LadrWouldNotAlert
        expr: count(up{job="ladr"} == 1) unless count(ladr_selftest_passing{job="ladr"} == 1)
        for: 2m
        labels:
          severity: page
        annotations:
          summary: No LADR node passes its self-test. A distress could go untold. Run ladr check.

      - alert: LadrCheckFailing
        expr: ladr_selftest_check{job="ladr"} == 0
        for: 5m
        labels:
          severity: ticket
        annotations:
          summary: "{{ $labels.instance }} fails the check {{ $labels.check }}."

      - alert: LadrDeliveriesFailing
        expr: >-
          sum by (channel) (increase(ladr_deliveries_total{job="ladr", outcome=~"retry|wrong-set-up"}[10m])) > 0
          unless sum by (channel) (increase(ladr_deliveries_total{job="ladr", outcome=~"delivered|unconfirmed"}[10m])) > 0
        for: 5m
        labels:
          severity: ticket
        annotations:
          summary: "Every attempt to send by {{ $labels.channel }} fails. See Admin, Deliveries."

      - alert: LadrOutboxOld
        expr: max(ladr_outbox_oldest_seconds{job="ladr"}) > 300
        for: 1m
        labels:
          severity: ticket
        annotations:
          summary: A message has waited for over 5 minutes. See Admin, Deliveries.

      # The longest interval that can be set is an hour.
      - alert: LadrBackupOld
        expr: min(ladr_backup_age_seconds{job="ladr"}) > 7800
        for: 10m
        labels:
          severity: ticket
        annotations:
          summary: LADR has made no good backup for over two hours.

      - alert: LadrContributorQuiet
        expr: max(ladr_contributors_quiet{job="ladr"}) > 0
        for: 1m
        labels:
          severity: page
        annotations:
          summary: A contributor has not been heard when expected. Distress positions may be missing.

      - alert: LadrSiteLost
        expr: max(ladr_sites_degraded{job="ladr"}) > 0
        for: 5m
        labels:
          severity: ticket
        annotations:
          summary: The standby or an etcd member is away. A second loss could stop LADR, or lose data.

      - alert: LadrSlowToStore
        expr: histogram_quantile(0.95, sum by (le) (rate(ladr_latency_seconds_bucket{job="ladr"}[10m]))) > 3
        for: 5m
        labels:
          severity: ticket
        annotations:
          summary: One upload in twenty takes over 3 seconds to store.
