#!/bin/bash
# The programs among their libraries: faults inside those, signals, and the BLAS's threads.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

blas=$(gpbound --version | grep '^BLAS')
if [[ $(uname) != Linux || $blas != *.so* ]] || ! available cc; then
    echo "SKIP: these tests need Linux, cc and a shared BLAS"
    exit 77
fi
expect 0 cc -shared -fPIC -I"$GPBOUND_SOURCE/src" "$GPBOUND_SOURCE/tests/cli/saboteur.c" \
    -o saboteur.so -Wl,-z,lazy -ldl
export ASAN_OPTIONS=${ASAN_OPTIONS-}:verify_asan_link_order=0
ulimit -c 0

# sabotaged WHAT WHEN COMMAND...: see saboteur.c.
sabotaged() {
    env LD_PRELOAD="$PWD/saboteur.so" SABOTAGE="$1" SABOTAGE_AT="$2" "${@:3}"
}

nothing_is_half_written() {
    [[ -z $(find . -name '.gpbound-*') ]] || fail "a temporary file was left"
}

solve=(gpbound solve cycle8.rudy --parts 2)
audit=(gpbound audit cycle8.rudy --parts 2 --claim 2)
verify=(gpbound-verify cycle8.rudy --parts 2)
expect 0 sabotaged none never "${audit[@]}"

for fault in exit xerbla glpk gmp-overflow gmp-division; do
    expect 4 sabotaged $fault dsyrk "${audit[@]}"
    holds err 'fatal error inside a library.*there is no result'
    lacks out verdict
    expect 4 sabotaged $fault dsyrk "${verify[@]}"
    holds err 'fatal error inside a library'
done
refused 4 'DSTERF of BLAS or LAPACK rejected its argument 1$' sabotaged xerbla dsyrk "${solve[@]}"

refused 4 'the BLAS .* 64-bit integers' sabotaged wide-blas never "${audit[@]}"
refused 4 'the LAPACK .* 64-bit integers' sabotaged wide-lapack never "${verify[@]}"
refused 4 '64-bit integers' sabotaged wide-lapack never gpbound sdp punctuation.dat-s
expect 0 sabotaged wide-lapack never gpbound --version

# Whatever ends a program while it writes, the old file stands and nothing is left beside it.
mkdir folder
echo old >folder/kept
ln -s folder/kept link
expect 137 sabotaged 9 fsync "${solve[@]}" --certificate link
rm folder/.gpbound-* || fail "even SIGKILL left nothing, so what follows would prove nothing"
expect 4 sabotaged exit fsync "${solve[@]}" --certificate link
nothing_is_half_written
for signal in HUP TERM XCPU USR1; do
    [[ -z $(trap -p $signal) ]] || { echo "SKIP: SIG$signal, which is ignored" && continue; }
    number=$(kill -l $signal)
    expect $((128 + number)) sabotaged "$number" fsync gpbound export k6.rudy --to metis --output link
    nothing_is_half_written
    expect $((128 + number)) sabotaged "$number" fsync "${verify[@]}" --certificate link
    nothing_is_half_written
done
holds folder/kept '^old$'
for signal in HUP PIPE XFSZ; do
    rm -f cert
    expect 0 sabotaged "$(kill -l $signal)" fsync "${solve[@]}" --certificate cert
    expect 0 gpbound-check cert
    nothing_is_half_written
done
# Under nohup a hang-up does not even stop the run.
expect 0 sabotaged 1 dsyrk nohup gpbound solve "$GPBOUND_SOURCE/data/grid-4x5.graph" --parts 3 --json
members status converged

unset OPENBLAS_NUM_THREADS GOTO_NUM_THREADS OMP_NUM_THREADS OMP_THREAD_LIMIT
cores=$(nproc)
loader=$(ldd "$GPBOUND_BUILD/gpbound" | awk '$1 ~ /^\/.*\/ld/ { print $1 }')
if [[ -n $loader ]]; then
    expect 0 "$loader" "$GPBOUND_BUILD/gpbound" solve k6.rudy --parts 2
    holds out '^lower bound  9 '
fi

[[ $blas == *OpenBLAS* && $blas != *SINGLE_THREADED* && $cores -ge 2 ]] ||
    { echo "SKIP: threads, which need OpenBLAS and two cores" && exit 0; }
# threads COUNT COMMAND...: the BLAS has so many threads, and the program has all its cores.
threads() {
    expect 0 sabotaged count-threads fsync "${@:2}" --certificate cert
    holds err "^BLAS threads $1, cores $cores,"
}
threads 1 "${solve[@]}"
holds err 'threads started 0$'
threads 1 "${verify[@]}"
threads 2 "${solve[@]}" --threads 2
threads 2 "${audit[@]}" --threads 2
threads 1 "${solve[@]}" --threads 2 --exact
# An audit hands its threads on to the tree once it branches.
threads 1 gpbound audit "$GPBOUND_SOURCE/data/gpkc50-14.graph" --capacity 1469 --claim 470 \
    --threads 2 --time-limit 20
threads 2 env OPENBLAS_NUM_THREADS=2 "${solve[@]}"
threads 1 env OMP_NUM_THREADS=1 "${solve[@]}" --threads 2
threads 1 env OMP_NUM_THREADS=2 OPENBLAS_NUM_THREADS=1 "${solve[@]}"

# Each of OpenBLAS's threads would wait for ever for a buffer that does not fit. A sanitizer needs
# more address space than this, and so does the OpenMP build on many cores.
if [[ $blas != *OPENMP* ]] && (ulimit -v 1000000 && gpbound --version) &>/dev/null; then
    (ulimit -v 350000 && expect '0|4' timeout -s KILL 60 "${solve[@]}" --threads 8)
    holds err 'room for 1 thread only'
fi
