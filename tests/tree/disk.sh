#!/bin/bash
# A disk that is really full, and one under /dev.
# shellcheck source=tests/tree/common.bash
source "$GPBOUND_SOURCE/tests/tree/common.bash"

# The leaves go beside the certificate, and so need no TMPDIR.
if shared_memory=$(mktemp -d -p /dev/shm 2>/dev/null); then
    trap 'rm -rf "$scratch" "$shared_memory"' EXIT
    expect 0 env TMPDIR=absent "${search[@]}" --certificate "$shared_memory/my.cert"
    members status optimal
else
    echo "SKIP: a part that needs /dev/shm"
fi

# A certificate that cannot be read is not replaced. In a user namespace, even root obeys its mode.
expect 0 "${search[@]}" --node-limit 3 --certificate start.cert
cp start.cert hidden.cert
chmod 200 hidden.cert
if unshare --user true 2>/dev/null; then
    refused 2 'hidden.cert: cannot read' unshare --user "${search[@]}" --resume start.cert \
        --certificate hidden.cert
fi

# on_small_disk KILOBYTES COMMAND...: the folder `disk` is that large, for this command alone.
# Afterwards `kept` has its files.
on_small_disk() {
    # shellcheck disable=SC2016 # the inner shell expands them
    unshare --map-root-user --mount bash -c 'mount -t tmpfs -o "size=$0k" none disk || exit 77
        "$@"; code=$?; rm -rf kept; cp -r disk kept; exit $code' "$@"
}
mkdir disk temporary
on_small_disk 4 true 2>/dev/null || { echo "SKIP: a part that needs a mount namespace" && exit 0; }
for kilobytes in 100 160 220 280; do
    expect 4 on_small_disk $kilobytes env TMPDIR="$scratch/temporary" "${search[@]}" \
        --max-iterations 3 --certificate disk/my.cert --partition disk/my.part
    members status write_failed
    holds err 'No space left' 'the certificate is in .* instead'
    lacks err 'Input/output'
    (($(wc -l <kept/my.part) == 28)) || fail "the partition was not written"
done
