/* gpbound-check: says what a certificate proves, or which rule it breaks. */
#include "config.h"

#include "oracles/check/check.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_VALID = 0, EXIT_INVALID = 1, EXIT_USAGE = 2, EXIT_RESOURCES = 4 };

static const char help[] =
    "Usage: gpbound-check CERTIFICATE\n"
    "Check a certificate of bounds for graph partitioning, in integer arithmetic, and print\n"
    "the problem and the bounds that it proves. The name - is standard input.\n"
    "\n"
    "  --help      show this text\n"
    "  --version   show the version\n"
    "\n"
    "Exit status:\n"
    "  0  the certificate is valid; nothing else gives 0, not even --help\n"
    "  1  it is invalid; the message names the line and the rule\n"
    "  2  nothing was checked: bad usage, or a file that cannot be read\n"
    "  4  out of memory, more than 100000 vertices, or a failed write\n"
    "\n"
    "Examples:\n"
    "  gpbound-check mesh.cert\n"
    "  zcat mesh.cert.gz | gpbound-check -\n";

/* GMP's own functions abort when memory runs out. */
static void *resize(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    void *resized = realloc(block, size);
    if (resized == NULL) {
        (void)fputs("gpbound-check: out of memory\n", stderr);
        exit(EXIT_RESOURCES);
    }
    return resized;
}

static void *allocate(size_t size)
{
    return resize(NULL, 0, size);
}

/* Prints count / unit exactly: as a decimal if it has one, else as a fraction. */
static void print_exact(const char *label, const mpz_t count, const mpz_t unit)
{
    mpz_t power, whole, part, ten;
    mpz_inits(power, whole, part, NULL);
    mpz_init_set_ui(ten, 10);
    /* A unit of b bits holds fewer than b twos and fives, so b places are enough if any are. */
    size_t places = mpz_sizeinbase(unit, 2);
    mpz_pow_ui(power, ten, places);
    mpz_mul(part, count, power);
    if (mpz_divisible_p(part, unit)) {
        mpz_divexact(part, part, unit);
        mpz_abs(part, part);
        mpz_tdiv_qr(whole, part, part, power);
        gmp_printf("%s%s%Zd", label, mpz_sgn(count) < 0 ? "-" : "", whole);
        if (mpz_sgn(part) != 0) {
            places -= mpz_remove(part, part, ten);
            gmp_printf(".%0*Zd", (int)places, part);
        }
        putchar('\n');
    } else {
        gmp_printf("%s%Zd/%Zd\n", label, count, unit);
    }
    mpz_clears(power, whole, part, ten, NULL);
}

static void print_proved(const check_certificate *cert)
{
    mpz_t total;
    mpz_init(total);
    for (size_t k = 0; k < cert->edges.count; k++) {
        mpz_add(total, total, cert->edges.terms[k].value);
    }
    puts("valid certificate");
    gmp_printf("vertices     %zu, of total weight %Zd\n", cert->n, cert->total_weight);
    printf("edges        %zu", cert->edges.count);
    print_exact(", of total weight ", total, cert->U);
    gmp_printf("groups       at most %Zd, each of weight at most %Zd\n", cert->K, cert->W);
    print_exact("lower bound  ", cert->lower, cert->U);
    if (cert->groups.count == 0) {
        puts("upper bound  none: no partition is given, and none need exist");
    } else {
        print_exact("upper bound  ", cert->upper, cert->U);
        if (mpz_cmp(cert->lower, cert->upper) == 0) {
            puts("the partition is optimal");
        }
    }
    mpz_clear(total);
}

static int check(FILE *stream, const char *name)
{
    check_certificate cert;
    const check_verdict verdict = check_read(stream, &cert);
    int status = EXIT_INVALID;
    if (verdict == CHECK_VALID) {
        print_proved(&cert);
        status = EXIT_VALID;
    } else if (verdict == CHECK_UNREADABLE) {
        (void)fprintf(stderr, "gpbound-check: %s: cannot read %s\n", name, cert.problem);
        status = EXIT_USAGE;
    } else {
        (void)fprintf(stderr, "gpbound-check: %s:%zu: %s: %s\n", name, cert.line,
                      verdict == CHECK_INVALID ? "invalid certificate" : "not checked",
                      cert.problem);
        status = verdict == CHECK_INVALID ? EXIT_INVALID : EXIT_RESOURCES;
    }
    check_free(&cert);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("gpbound-check: standard output");
        return EXIT_RESOURCES;
    }
    return status;
}

int main(int argc, char **argv)
{
    mp_set_memory_functions(allocate, resize, NULL);
    const char *name = argc == 2 ? argv[1] : "--";
    if (strcmp(name, "-") == 0) {
        return check(stdin, "standard input");
    }
    if (name[0] == '-') {
        const bool version = strcmp(name, "--version") == 0;
        FILE *to = version || strcmp(name, "--help") == 0 ? stdout : stderr;
        (void)fputs(version ? "gpbound-check " PACKAGE_VERSION "\n" : help, to);
        return EXIT_USAGE;
    }
    FILE *stream = fopen(name, "rb");
    if (stream == NULL) {
        (void)fprintf(stderr, "gpbound-check: %s: %s\n", name, strerror(errno));
        return EXIT_USAGE;
    }
    const int status = check(stream, name);
    (void)fclose(stream);
    return status;
}
