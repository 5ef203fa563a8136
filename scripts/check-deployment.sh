#!/usr/bin/env bash
# Has the compose file, the manifests, the alert rules and the workflow judged by their own tools.
# It needs Debian, micromamba and root. It installs nothing outside a temporary folder, and starts no container.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
servers=()
clean_up() {
  for pid in "${servers[@]}"; do kill -KILL "$pid" && wait "$pid" || true; done 2>/dev/null
  rm -rf "$scratch"
}
trap clean_up EXIT

micromamba create --quiet --yes --prefix "$scratch/tools" --override-channels --channel conda-forge \
  actionlint docker-compose etcd kubernetes-client kubernetes-server
# Unpacked, since installing Debian's package starts a Prometheus. From Debian 13, promtool is a package of its own.
apt-cache show prometheus >/dev/null 2>&1 || apt-get update -qq
package=$(apt-cache pkgnames promtool | grep -x promtool || echo prometheus)
(cd "$scratch" && apt-get download -qq -o APT::Sandbox::User=root "$package" && dpkg --extract ./*.deb debian)
PATH="$scratch/tools/bin:$scratch/debian/usr/bin:$PATH"

echo 'The workflow'
actionlint .github/workflows/*.yml

echo 'The alert rules'
promtool check rules deploy/prometheus/alerts.yaml
promtool test rules deploy/prometheus/alerts.test.yaml

echo 'The compose file'
printf '%s\n' NEXTCLOUD_URL=https://cloud.example POSTGRES_PASSWORD=example | cat .env.example - >"$scratch/.env"
docker-compose --file compose.yaml --project-directory "$scratch" config --quiet

echo 'The manifests, on an API server without nodes'
free_port() { node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })'; }
store="http://127.0.0.1:$(free_port)"
etcd --data-dir "$scratch/etcd" --listen-client-urls "$store" --advertise-client-urls "$store" \
  --listen-peer-urls http://127.0.0.1:0 >"$scratch/servers.log" 2>&1 &
servers+=($!)
port=$(free_port)
token=$(openssl rand -hex 16)
echo "$token,check,check,system:masters" >"$scratch/tokens.csv"
openssl genrsa -out "$scratch/accounts.key" 2048 2>/dev/null
kube-apiserver --etcd-servers "$store" --bind-address 127.0.0.1 --advertise-address 127.0.0.1 --secure-port "$port" \
  --endpoint-reconciler-type none --cert-dir "$scratch/certs" --token-auth-file "$scratch/tokens.csv" \
  --service-account-issuer check --service-account-key-file "$scratch/accounts.key" \
  --service-account-signing-key-file "$scratch/accounts.key" >>"$scratch/servers.log" 2>&1 &
servers+=($!)
kube() {
  kubectl --kubeconfig /dev/null --cache-dir "$scratch/cache" --server "https://127.0.0.1:$port" --token "$token" \
    --certificate-authority "$scratch/certs/apiserver.crt" "$@"
}
deadline=$((SECONDS + 90))
until kube get --raw /readyz >/dev/null 2>&1; do
  ((SECONDS < deadline)) || { tail "$scratch/servers.log" >&2 && exit 1; }
  sleep 0.5
done
# The namespace asks for the restricted Pod Security Standard, which warns of a Deployment that falls short.
kube apply --validate=strict --warnings-as-errors --kustomize deploy/kubernetes
