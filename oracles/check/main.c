/* gpbound-check: says what a certificate proves, or which rule it breaks. */
#include "config.h"

#include "oracles/check/check.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_VALID = 0, EXIT_INVALID = 1, EXIT_USAGE = 2, EXIT_RESOURCES = 4 };

static const char help[] =
    "Usage: gpbound-check [--no-limits] CERTIFICATE\n"
    "Check a certificate of bounds for graph partitioning, in integer arithmetic, and print\n"
    "the problem and the bounds that it proves. The name - is standard input.\n"
    "\n"
    "  --no-limits   check it however long that takes; otherwise it may have 32000 vertices\n"
    "                (50 million if it has only flows and crowds), 10000 digits in a number,\n"
    "                and arithmetic in proportion to its size\n"
    "  --help        show this text\n"
    "  --version     show the version\n"
    "\n"
    "Exit status:\n"
    "  0  the certificate is valid; nothing else gives 0, not even --help\n"
    "  1  it is invalid; the message names the line and the rule\n"
    "  2  nothing was checked: bad usage, or a file that is compressed or cannot be read\n"
    "  4  no verdict: past a limit, out of memory, or a failed write\n"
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

/* No certificate starts with gzip's first byte, so it does no harm to lose the second. */
static bool is_gzip(FILE *stream)
{
    const int first = getc(stream);
    const bool gzip = first == 0x1f && getc(stream) == 0x8b;
    (void)ungetc(first, stream);
    return gzip;
}

static int check(FILE *stream, const char *name, const check_limits *limits)
{
    if (is_gzip(stream)) {
        (void)fprintf(stderr, "gpbound-check: %s: compressed; use zcat FILE | gpbound-check -\n",
                      name);
        return EXIT_USAGE;
    }
    check_certificate cert;
    const check_verdict verdict = check_read_within(stream, limits, &cert);
    int status = EXIT_INVALID;
    if (verdict == CHECK_VALID) {
        check_print(&cert);
        status = EXIT_VALID;
    } else if (verdict == CHECK_UNREADABLE) {
        (void)fprintf(stderr, "gpbound-check: %s: cannot read %s\n", name, cert.problem);
        status = EXIT_USAGE;
    } else if (verdict == CHECK_TOO_LARGE) {
        (void)fprintf(stderr, "gpbound-check: %s:%zu: not checked: %s; --no-limits lifts it\n",
                      name, cert.line, cert.problem);
        status = EXIT_RESOURCES;
    } else {
        (void)fprintf(stderr, "gpbound-check: %s:%zu: invalid certificate: %s\n", name, cert.line,
                      cert.problem);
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
    const check_limits *limits = &CHECK_LIMITS;
    const char *name = argc == 2 ? argv[1] : "--";
    for (int k = 1; argc == 3 && k <= 2; k++) {
        if (strcmp(argv[k], "--no-limits") == 0) {
            limits = &CHECK_NO_LIMITS;
            name = argv[3 - k];
        }
    }
    if (strcmp(name, "-") == 0) {
        return check(stdin, "standard input", limits);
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
    const int status = check(stream, name, limits);
    (void)fclose(stream);
    return status;
}
