/* What a valid certificate proves, in words. */
#include "oracles/check/parts.h"

enum { ROUNDED_PLACES = 12 };

/* Prints count / 10^places, without zeros at the end. */
static void print_decimal(const mpz_t count, size_t places)
{
    mpz_t whole, part, ten;
    mpz_inits(whole, part, NULL);
    mpz_init_set_ui(ten, 10);
    mpz_pow_ui(part, ten, places);
    mpz_abs(whole, count);
    mpz_tdiv_qr(whole, part, whole, part);
    gmp_printf("%s%Zd", mpz_sgn(count) < 0 ? "-" : "", whole);
    if (mpz_sgn(part) != 0) {
        places -= mpz_remove(part, part, ten);
        gmp_printf(".%0*Zd", (int)places, part);
    }
    mpz_clears(whole, part, ten, NULL);
}

/* Prints count / unit exactly: as a decimal if it has one, else as a fraction. */
static void print_exact(const mpz_t count, const mpz_t unit)
{
    /* A unit of b bits holds fewer than b twos and fives, so b places are enough if any are. */
    const size_t places = mpz_sizeinbase(unit, 2);
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, 10, places);
    mpz_mul(scaled, scaled, count);
    if (mpz_divisible_p(scaled, unit)) {
        mpz_divexact(scaled, scaled, unit);
        print_decimal(scaled, places);
    } else {
        gmp_printf("%Zd/%Zd", count, unit);
    }
    mpz_clear(scaled);
}

static void print_rounded(const mpz_t count, const mpz_t unit, bool upwards)
{
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, 10, ROUNDED_PLACES);
    mpz_mul(scaled, scaled, count);
    (upwards ? mpz_cdiv_q : mpz_fdiv_q)(scaled, scaled, unit);
    print_decimal(scaled, ROUNDED_PLACES);
    gmp_printf(" (exactly %Zd/%Zd)", count, unit);
    mpz_clear(scaled);
}

static void print_bound(const check_certificate *cert, bool is_upper)
{
    mpz_srcptr count = is_upper ? cert->upper : cert->lower;
    printf("%s bound  ", is_upper ? "upper" : "lower");
    if (cert->groups.count == 0 && is_upper != check_is_maximised(cert)) {
        printf("none: no partition is given, and none need exist");
    } else if (cert->objective == CHECK_MODULARITY) {
        print_rounded(count, cert->denominator, is_upper);
    } else {
        print_exact(count, cert->denominator);
    }
    putchar('\n');
}

static void print_edges(const char *label, const check_list *edges, const mpz_t unit)
{
    mpz_t total;
    mpz_init(total);
    check_total(total, edges);
    printf("%-12s %zu, of total weight ", label, edges->count);
    print_exact(total, unit);
    putchar('\n');
    mpz_clear(total);
}

static void print_graph(const check_certificate *cert)
{
    mpz_t total;
    mpz_init(total);
    check_total(total, &cert->a);
    gmp_printf("vertices     %zu, of total weight %Zd\n", cert->n, total);
    mpz_clear(total);
    print_edges("edges", &cert->edges, cert->U);
    if (cert->loops.count > 0) {
        print_edges("loops", &cert->loops, cert->U);
    }
}

static void print_constraints(const check_certificate *cert)
{
    gmp_printf("groups       at most %Zd, each of weight at most %Zd\n", cert->K, cert->W);
    for (size_t g = 0; g < cert->capacities.count; g++) {
        gmp_printf("%s %Zd%s", g == 0 ? "capacities  " : "", cert->capacities.terms[g].value,
                   g + 1 == cert->capacities.count ? "\n" : "");
    }
    if (cert->fixed.count + cert->together.count + cert->apart.count > 0) {
        printf("constraints  %zu fixed, %zu together, %zu apart\n", cert->fixed.count,
               cert->together.count, cert->apart.count);
    }
}

static void print_objective(const check_certificate *cert)
{
    printf("objective    %s", CHECK_OBJECTIVE_NAMES[cert->objective]);
    if (cert->objective == CHECK_MODULARITY) {
        printf(" at resolution ");
        print_exact(cert->p, cert->q);
    }
    puts(check_is_maximised(cert) ? ", maximised" : ", minimised");
}

void check_print(const check_certificate *cert)
{
    puts("valid certificate");
    print_graph(cert);
    print_constraints(cert);
    if (cert->objective != CHECK_MIN_CUT) {
        print_objective(cert);
    }
    print_bound(cert, false);
    print_bound(cert, true);
    if (cert->groups.count > 0 && mpz_cmp(cert->lower, cert->upper) == 0) {
        puts("the partition is optimal");
    }
}
