#!/bin/sh
# Write the settings that nginx cannot read from the environment itself, and start it.
set -eu

key=${DOPUSK_API_KEY:-}
rate=${GATEWAY_RATE:-500}

refuse() {
  echo "gateway: $1" >&2
  exit 2
}

case $key in
  *[!A-Za-z0-9_-]*) refuse "DOPUSK_API_KEY may have only Latin letters, digits, - and _" ;;
esac
[ -z "$key" ] || [ "${#key}" -ge 16 ] || refuse "DOPUSK_API_KEY must have at least 16 characters"
case $rate in
  0* | *[!0-9]*) refuse "GATEWAY_RATE must be a whole number of requests a second, above zero" ;;
esac

umask 077
mkdir -p /tmp/dopusk-gateway
cat >/tmp/dopusk-gateway/site.conf <<END
# A plain string in a map would match in any letter case, and no pattern is tried on an empty one.
map "key:\$offered_key" \$key_accepted { default 0; "~^key:${key:-.*}\$" 1; }
limit_req_zone \$binary_remote_addr zone=rate:10m rate=${rate}r/s;
limit_req zone=rate burst=$((rate * 2)) nodelay;
END

exec nginx -e stderr -c /etc/dopusk-gateway/nginx.conf -g 'daemon off;'
