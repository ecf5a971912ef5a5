rule_files:
  - ../../deploy/prometheus-rules.yml

tests:
  - name: All is well
    interval: 1m
    input_series:
      - { series: 'up{job="ladr", instance="a"}', values: 1x20 }
      - { series: 'ladr_selftest_passing{job="ladr", instance="a"}', values: 1x20 }
      - { series: 'ladr_selftest_check{job="ladr", instance="a", check="Mail"}', values: 1x20 }
      - { series: 'ladr_contributors_quiet{job="ladr", instance="a"}', values: 0x20 }
      - { series: 'ladr_sites_degraded{job="ladr", instance="a"}', values: 0x20 }
      - { series: 'ladr_deliveries_total{job="ladr", channel="email", outcome="retry"}', values: 0+1x20 }
      - { series: 'ladr_deliveries_total{job="ladr", channel="email", outcome="delivered"}', values: 0+1x20 }
      - { series: 'ladr_outbox_oldest_seconds{job="ladr"}', values: 30x20 }
      - { series: 'ladr_backup_age_seconds{job="ladr"}', values: 0+60x20 }
      - { series: 'ladr_latency_seconds_bucket{job="ladr", le="0.1"}', values: 0+10x20 }
      - { series: 'ladr_latency_seconds_bucket{job="ladr", le="+Inf"}', values: 0+10x20 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 20m, exp_samples: [] }

  - name: The loss of one site wakes nobody
    interval: 1m
    input_series:
      - { series: 'up{job="ladr", instance="a"}', values: 0x20 }
      - { series: 'up{job="ladr", instance="b"}', values: 1x20 }
      - { series: 'ladr_selftest_passing{job="ladr", instance="b"}', values: 1 0 1x18 }
      - { series: 'ladr_sites_degraded{job="ladr", instance="b"}', values: 1x20 }
    promql_expr_test:
      - { expr: 'max_over_time(ALERTS{severity="page", alertstate="firing"}[20m])', eval_time: 20m, exp_samples: [] }
      - expr: sum by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 6m
        exp_samples:
          - { labels: '{alertname="LadrNodeDown"}', value: 1 }
          - { labels: '{alertname="LadrSiteLost"}', value: 1 }

  - name: A job that is not scraped at all pages
    interval: 1m
    input_series:
      - { series: 'up{job="other"}', values: 1x5 }
    promql_expr_test:
      - expr: sum by (alertname) (ALERTS{alertstate="firing", severity="page"})
        eval_time: 3m
        exp_samples:
          - { labels: '{alertname="LadrDown"}', value: 1 }

  - name: Nodes that fail their self-test, or give no result, page
    interval: 1m
    input_series:
      - { series: 'up{job="ladr", instance="a"}', values: 1x10 }
      - { series: 'up{job="ladr", instance="b"}', values: 1x10 }
      - { series: 'ladr_selftest_passing{job="ladr", instance="a"}', values: 0x10 }
      - { series: 'ladr_selftest_check{job="ladr", instance="a", check="Mail"}', values: 0x10 }
    alert_rule_test:
      - alertname: LadrWouldNotAlert
        eval_time: 3m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations:
              summary: No LADR node passes its self-test. A distress could go untold. Run ladr check.
      - alertname: LadrCheckFailing
        eval_time: 6m
        exp_alerts:
          - exp_labels: { severity: ticket, job: ladr, instance: a, check: Mail }
            exp_annotations:
              summary: a fails the check Mail.

  - name: A quiet contributor and slow uploads are noticed
    interval: 1m
    input_series:
      - { series: 'up{job="ladr", instance="a"}', values: 1x20 }
      - { series: 'ladr_selftest_passing{job="ladr", instance="a"}', values: 1x20 }
      - { series: 'ladr_contributors_quiet{job="ladr", instance="a"}', values: 1x20 }
      - { series: 'ladr_latency_seconds_bucket{job="ladr", le="3"}', values: 0+5x20 }
      - { series: 'ladr_latency_seconds_bucket{job="ladr", le="10"}', values: 0+10x20 }
      - { series: 'ladr_latency_seconds_bucket{job="ladr", le="+Inf"}', values: 0+10x20 }
    promql_expr_test:
      - expr: sum by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 15m
        exp_samples:
          - { labels: '{alertname="LadrContributorQuiet"}', value: 1 }
          - { labels: '{alertname="LadrSlowToStore"}', value: 1 }

  - name: A channel that only fails, an old outbox and an old backup are noticed
    interval: 1m
    input_series:
      - { series: 'up{job="ladr", instance="a"}', values: 1x20 }
      - { series: 'ladr_selftest_passing{job="ladr", instance="a"}', values: 1x20 }
      - { series: 'ladr_deliveries_total{job="ladr", channel="email", outcome="wrong-set-up"}', values: 0+2x20 }
      - { series: 'ladr_deliveries_total{job="ladr", channel="email", outcome="delivered"}', values: 7x20 }
      - { series: 'ladr_deliveries_total{job="ladr", channel="sms", outcome="delivered"}', values: 0+1x20 }
      - { series: 'ladr_outbox_oldest_seconds{job="ladr"}', values: 0+60x20 }
      - { series: 'ladr_backup_age_seconds{job="ladr"}', values: 8000+60x20 }
    promql_expr_test:
      - expr: sum by (alertname, channel) (ALERTS{alertstate="firing"})
        eval_time: 12m
        exp_samples:
          - { labels: '{alertname="LadrDeliveriesFailing", channel="email"}', value: 1 }
          - { labels: '{alertname="LadrOutboxOld"}', value: 1 }
          - { labels: '{alertname="LadrBackupOld"}', value: 1 }
