# Patroni at each site. On Debian it is /etc/patroni/config.yml, and the site's own values go in /etc/patroni_env.conf:
#   PATRONI_NAME                        such as site-a
#   PATRONI_RESTAPI_CONNECT_ADDRESS     this site's host:8008
#   PATRONI_POSTGRESQL_CONNECT_ADDRESS  this site's host:5432
#   PATRONI_ETCD_HOSTS                  this site's host:2379 and the witness's, with a comma between.
#                                       With the etcd3 section below, the variable is PATRONI_ETCD3_HOSTS
#   PATRONI_SUPERUSER_PASSWORD, PATRONI_REPLICATION_PASSWORD  the same at both sites
#   PATRONI_POSTGRESQL_BIN_DIR          such as /usr/lib/postgresql/15/bin
#   PATRONI_POSTGRESQL_DATA_DIR         an empty folder that belongs to postgres
# /etc/patroni also holds the site's certificate and key, and the authority of all three members' certificates.

scope: ladr

restapi:
  listen: 0.0.0.0:8008
  certfile: /etc/patroni/member.pem
  keyfile: /etc/patroni/member.key
  cafile: /etc/patroni/ca.pem
  # Anyone who reaches it may ask for its role. A change takes a member's certificate.
  verify_client: optional

ctl:
  cacert: /etc/patroni/ca.pem
  certfile: /etc/patroni/member.pem
  keyfile: /etc/patroni/member.key

# With etcd 3.4.31, 3.5.13, 3.6 or later, name this section etcd3. Not with an older etcd:
# when a frozen leader of Debian 12's etcd wakes, it revokes every lease, the new primary's too. The old
# primary can then take the lock back, and all that was accepted meanwhile is rewound. The older API has no leases.
etcd:
  protocol: https
  cacert: /etc/patroni/ca.pem
  cert: /etc/patroni/member.pem
  key: /etc/patroni/member.key
  # Keeps to the two members that are named. Waiting on the lost site's member would delay every decision about it.
  use_proxies: true

postgresql:
  listen: 0.0.0.0:5432
  use_unix_socket: true
  authentication:
    superuser:
      username: postgres
      sslmode: verify-ca
      sslrootcert: /etc/patroni/ca.pem
    replication:
      username: replicator
      sslmode: verify-ca
      sslrootcert: /etc/patroni/ca.pem
  pg_hba:
    - local all postgres peer
    - hostssl all all all scram-sha-256
    - hostssl replication replicator all scram-sha-256
  basebackup:
    checkpoint: fast
  parameters:
    unix_socket_directories: /var/run/postgresql
    ssl: "on"
    ssl_min_protocol_version: TLSv1.3
    ssl_cert_file: /etc/patroni/member.pem
    ssl_key_file: /etc/patroni/member.key

bootstrap:
  initdb:
    - encoding: UTF8
    - data-checksums

  # Read once, when the first site starts. Change it afterwards with patronictl edit-config.
  dcs:
    # The standby takes over this long after the primary was last heard. Recent Patroni allows no less.
    ttl: 20
    loop_wait: 1
    retry_timeout: 6
    primary_start_timeout: 15

    # A commit waits for the standby, and only a standby that every commit waited for is promoted. The primary goes on
    # alone only once etcd has recorded that, so a primary that is cut off can confirm nothing.
    synchronous_mode: true
    synchronous_mode_strict: false

    # Commits do not wait for a returning standby until it is within 16 MB.
    maximum_lag_on_syncnode: 16777216

    # With etcd away, a primary that still reaches the other site stays primary.
    failsafe_mode: true

    postgresql:
      use_pg_rewind: true
      parameters:
        synchronous_commit: "on"
        max_connections: 200

        # How far a site may fall behind and still rejoin by itself.
        wal_keep_size: 4GB

        # Uploads wait this long for a silent standby.
        wal_sender_timeout: 5s
        wal_receiver_timeout: 5s

        # End the sessions of a node that is cut off.
        tcp_keepalives_idle: 2
        tcp_keepalives_interval: 1
        tcp_keepalives_count: 3
        tcp_user_timeout: 5000

        # Has LADR tell the administrator while there is no standby.
        ladr.sites: 2
