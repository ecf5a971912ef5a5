# An authority, certificates and passwords that are made for one trial.

new_certificate() {
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -noenc -days 30 "$@" 2>>"$folder/logs/openssl.log"
}

make_secrets() {
  local member own role
  new_certificate -subj "/CN=LADR trial authority" -keyout "$folder/ca.key" -out "$folder/ca.pem"
  for member in "${members[@]}"; do
    own=$folder/$member
    mkdir -m 711 "$own"
    mkdir -m 700 "$own/etcd"
    cp "$folder/ca.pem" "$own/etcd"
    new_certificate -subj "/CN=$member" -CA "$folder/ca.pem" -CAkey "$folder/ca.key" \
      -keyout "$own/etcd/member.key" -out "$own/etcd/member.pem" \
      -addext "basicConstraints=CA:FALSE" -addext "extendedKeyUsage=serverAuth,clientAuth" \
      -addext "subjectAltName=IP:${address[$member]},IP:127.0.0.1"
    cat "$own/etcd/member.pem" "$own/etcd/member.key" >"$own/etcd/both.pem"
  done

  for member in "${sites[@]}"; do
    own=$folder/$member
    cp -a "$own/etcd" "$own/patroni"
    cp "$deploy/patroni.yml" "$own/patroni/config.yml"
    mkdir -m 700 "$own/postgres"
    chown -R postgres: "$own/patroni" "$own/postgres"
  done

  (umask 077 && openssl rand -base64 32 >"$folder/ladr.key")
  for role in superuser replication ladr; do
    (umask 077 && openssl rand -hex 16 >"$folder/$role.password")
  done
}
