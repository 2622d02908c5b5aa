/* Random leaves of flows, and crowds. The formula visits every class and every pair. */
#include "tests/harness/drafting.h"

/* The least vertex of a class stands for it. */
typedef struct draft_flows {
    draft *d;
    const long *least;
    long a[DRAFT_MAX];
    bool apart[DRAFT_MAX][DRAFT_MAX];
    long edges, ends[DRAFT_MAX * DRAFT_MAX / 2][2]; /* in the order of the file */
    bool extreme; /* many flows, whose numbers just fit a machine word and whose sums do not */
    mpz_t f[DRAFT_MAX * DRAFT_MAX / 2], left[DRAFT_MAX * DRAFT_MAX / 2];
    mpz_t B, R, y, net, term;
} draft_flows;

static void describe(draft_flows *l, const draft_case *path)
{
    const long n = l->d->graph.n;
    for (long i = n - 1; i >= 0; i--) {
        l->a[l->least[i]] += l->d->graph.a[i];
        for (long j = 0; j < n; j++) {
            l->apart[l->least[i]][l->least[j]] |= path->apart[i][j] && l->least[i] != l->least[j];
            if (i < j && l->d->stated.graph.w[i][j] != 0) {
                l->ends[l->edges][0] = i;
                l->ends[l->edges++][1] = j;
            }
        }
    }
}

/* ---- Crowds ---- */

/* Takes any vertex that fits, from a random one on. In a settled leaf that finds every crowd. */
static bool draft_crowd(draft_flows *l)
{
    const draft_graph *g = &l->d->graph;
    long crowd[DRAFT_MAX], count = 0;
    const long start = draft_draw(l->d, 0, g->n - 1);
    for (long v = start; v < start + g->n && count <= g->K; v++) {
        bool fits = true;
        for (long k = 0; k < count; k++) {
            fits &= l->apart[l->least[crowd[k]]][l->least[v % g->n]];
        }
        crowd[count] = v % g->n;
        count += fits;
    }
    for (long k = 0; k < count && count > g->K; k++) {
        assert_true(fprintf(l->d->file, "%s %ld\n", k == 0 ? "crowd" : "", crowd[k] + 1) > 0);
    }
    return count > g->K;
}

/* ---- Flows ---- */

static void draw_number(draft_flows *l, mpz_t value, long least)
{
    draft *d = l->d;
    if (l->extreme) {
        mpz_set_si(value, draft_draw(d, 0, 3) > 0 ? 999999999 : draft_draw(d, least, 999999999));
        mpz_mul_ui(value, value, 1000000000);
    } else {
        mpz_set_si(value, draft_draw(d, least, d->size));
        mpz_mul_2exp(value, value, draft_draw(d, 0, 3) > 0 ? d->shift : 0);
    }
}

/* Most of a flow leaves its root's class, or it would seldom yield anything. */
static void write_entries(draft_flows *l, long Q)
{
    draft *d = l->d;
    long places[DRAFT_MAX * DRAFT_MAX / 2], s = 0;
    const long others = draft_draw(d, 0, 4);
    for (long e = 0; e < l->edges; e++) {
        const bool leaves = l->least[l->ends[e][0]] == Q, enters = l->least[l->ends[e][1]] == Q;
        mpz_set_ui(l->f[e], 0);
        if (!d->settled && draft_draw(d, 0, 5) < (leaves || enters ? 5 : others)) {
            places[s++] = e;
            draw_number(l, l->f[e], 0);
            if (draft_draw(d, 0, 9) < (leaves ? 1 : enters ? 9 : 5)) {
                mpz_neg(l->f[e], l->f[e]);
            }
        }
    }
    assert_true(fprintf(d->file, "%ld\n", s) > 0);
    for (long k = 0; k < s; k++) {
        const long step = places[k] - (k > 0 ? places[k - 1] : -1);
        assert_true(gmp_fprintf(d->file, "%ld %Zd\n", step, l->f[places[k]]) > 0);
    }
}

static void find_yield(draft_flows *l, long Q)
{
    mpz_mul_si(l->R, l->y, l->a[Q] - l->d->graph.W);
    for (long P = 0; P < l->d->graph.n; P++) {
        mpz_set_ui(l->net, 0);
        for (long e = 0; e < l->edges; e++) {
            mpz_set_si(l->term, (l->least[l->ends[e][1]] == P) - (l->least[l->ends[e][0]] == P));
            mpz_addmul(l->net, l->term, l->f[e]);
        }
        mpz_mul_si(l->term, l->y, l->a[P]);
        if (P != Q) {
            mpz_add(l->R, l->R, l->apart[P][Q] || mpz_cmp(l->net, l->term) < 0 ? l->net : l->term);
        }
    }
}

/* In a settled leaf, the flow has no edges, and its price forbids a class that is too heavy. */
static void draft_flow(draft_flows *l, long root)
{
    if (l->d->settled) {
        mpz_set_si(l->y, DRAFT_PROHIBITIVE);
    } else if (draft_draw(l->d, 0, 2) == 0) {
        mpz_set_si(l->y, draft_draw(l->d, 0, 1));
    } else {
        draw_number(l, l->y, 0);
    }
    assert_true(gmp_fprintf(l->d->file, "%ld %Zd\n", root + 1, l->y) > 0);
    write_entries(l, l->least[root]);
    find_yield(l, l->least[root]);
    if (mpz_sgn(l->R) > 0) {
        l->d->yielding++;
        mpz_add(l->B, l->B, l->R);
        for (long e = 0; e < l->edges; e++) {
            mpz_abs(l->term, l->f[e]);
            mpz_sub(l->left[e], l->left[e], mpz_cmp(l->term, l->R) < 0 ? l->term : l->R);
        }
    }
}

static void draft_all_flows(draft_flows *l, const mpz_t D)
{
    draft *d = l->d;
    const long count = d->settled ? d->graph.n : draft_draw(d, 0, l->extreme ? 30 : 4);
    const long favourite = draft_draw(d, 0, d->graph.n - 1);
    assert_true(gmp_fprintf(d->file, "flows %ld scale %Zd\n", count, D) > 0);
    for (long e = 0; e < l->edges; e++) {
        mpz_inits(l->f[e], l->left[e], NULL);
        mpz_mul_si(l->left[e], D, d->graph.w[l->ends[e][0]][l->ends[e][1]]);
    }
    for (long k = 0; k < count; k++) {
        draft_flow(l, d->settled ? k : l->extreme ? favourite : draft_draw(d, 0, d->graph.n - 1));
    }
    for (long e = 0; e < l->edges; e++) {
        const long P = l->least[l->ends[e][0]], Q = l->least[l->ends[e][1]];
        if (l->apart[P][Q] || (P != Q && mpz_sgn(l->left[e]) < 0)) {
            mpz_add(l->B, l->B, l->left[e]);
        }
        mpz_clears(l->f[e], l->left[e], NULL);
    }
}

bool draft_sparse_leaf(draft *d, const draft_case *path)
{
    draft_flows l = {.d = d, .least = path->least};
    describe(&l, path);
    if ((d->settled || draft_draw(d, 0, 1) == 0) && draft_crowd(&l)) {
        d->leaves++;
        return true;
    }
    if (d->stated.objective == CHECK_CLUSTER_EDITING || d->stated.objective == CHECK_MODULARITY) {
        return false;
    }
    l.extreme = d->shift > 0 && draft_draw(d, 0, 2) == 0;
    mpz_t D;
    mpz_init_set_ui(D, 1);
    mpz_inits(l.B, l.R, l.y, l.net, l.term, NULL);
    if (!d->settled && draft_draw(d, 0, 1) == 0) {
        draw_number(&l, D, 1);
    }
    draft_all_flows(&l, D);
    mpz_cdiv_q(l.B, l.B, D);
    draft_keep_least(d, l.B);
    mpz_clears(D, l.B, l.R, l.y, l.net, l.term, NULL);
    return true;
}
