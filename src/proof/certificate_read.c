#include "proof/certificate_read.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/reduction.h"
#include "io/text/text.h"
#include "proof/flow_text.h"
#include "proof/leaf_read.h"

#include <string.h>

/* ---- The text ---- */

static bool goes_on(token_reader *in, const certificate_target *target)
{
    if (in->status == GPB_OK && target->may_go_on != NULL && !target->may_go_on(target->context)) {
        in->status =
            FAIL(in->error, GPB_ERROR_LIMIT, "%s: stopped before it was checked", in->name);
    }
    return in->status == GPB_OK;
}

/* A text_source. It is only called while the reader has not failed. */
static bool next_piece(void *context, span *piece)
{
    certificate_file *file = context;
    token_reader *in = &file->in;
    piece_state state = PIECES_ENDED;
    reader_adopt(in, piece_reader_next(file->pieces, piece, &state, in->error));
    file->unreadable = in->status != GPB_OK;
    reader_require(in, state != PIECES_DAMAGED, "its compressed data is damaged or truncated");
    return state == PIECES_GO_ON && goes_on(in, file->target);
}

gpb_status certificate_open(certificate_file *file, const char *path,
                            const certificate_target *target, gpb_error *error)
{
    *file = (certificate_file){.target = target};
    TRY(token_reader_init(&file->in, file_display_name(path), span_of(""),
                          (text_source){next_piece, file}, error));
    const gpb_status opened = piece_reader_open(path, &file->pieces, error);
    file->unreadable = opened != GPB_OK;
    TRY(opened);
    return stated_problem_read(&file->in, &file->stated);
}

void certificate_close(certificate_file *file)
{
    if (file->pieces != NULL) { /* and so the problem was begun */
        stated_problem_free(&file->stated);
    }
    piece_reader_free(file->pieces);
    token_reader_free(&file->in);
}

/* ---- The tree ---- */

static gpb_status read_any_leaf(token_reader *in, const stated_problem *stated, contraction *where,
                                leaf **made)
{
    const certificate_format format = stated->format;
    TRY(format == FORMAT_TERMS ? flow_leaf_read(in, where, stated->edge_at, made) : GPB_OK);
    if (*made != NULL) {
        return GPB_OK;
    }
    TRY(contraction_make_dense(where, in->error));
    return leaf_read(in, where, format < FORMAT_TREE ? format : FORMAT_TREE, made);
}

static gpb_status read_leaf(token_reader *in, const stated_problem *stated, proof_tree *tree,
                            proof_node *node, decision_path *path)
{
    TRY(proof_node_path(node, path, in->error));
    contraction where;
    leaf *proof = NULL;
    gpb_status status =
        contraction_init_sparse(&where, tree->problem, path->steps, path->depth, in->error);
    if (status == GPB_OK) {
        status = read_any_leaf(in, stated, &where, &proof);
    }
    if (status == GPB_OK) {
        status = proof_tree_offer(tree, node, proof, in->error);
    }
    leaf_free(proof);
    contraction_free(&where);
    return status;
}

static gpb_status read_split(token_reader *in, size_t n, proof_node *node)
{
    const vertex_pair pair = reader_pair(in, n);
    TRY(in->status);
    return proof_node_split(node, pair.i, pair.j, in->error);
}

/* From a comment such as "# share 2/16". It proves nothing, so a faulty one is passed over. */
static void read_share(token_reader *in, proof_node *node)
{
    buffer comments = {0};
    reader_comments(in, &comments);
    span rest = buffer_span(&comments);
    span number;
    size_t index = 0;
    size_t count = 0;
    if (span_starts(rest, SHARE_COMMENT)) {
        rest = span_after(rest, strlen(SHARE_COMMENT));
        if (span_token(&rest, "/", &number) && span_count(number, &index) &&
            span_token(&rest, "/ \r\n", &number) && span_count(number, &count) && index >= 1 &&
            index <= count && count <= UINT32_MAX) {
            node->share = (share_mark){(uint32_t)index - 1, (uint32_t)count};
        }
    }
    buffer_free(&comments);
}

static gpb_status read_nodes(token_reader *in, const stated_problem *stated,
                             const certificate_target *target, decision_path *path)
{
    for (proof_node *node = target->root; node != NULL; node = proof_node_next(node)) {
        if (node != target->root) {
            read_share(in, node);
        }
        if (stated->format >= FORMAT_TREE && reader_accept(in, "split")) {
            TRY(read_split(in, target->tree->problem->n, node));
            continue;
        }
        TRY(in->status);
        TRY(read_leaf(in, stated, target->tree, node, path));
        if (!goes_on(in, target)) {
            return in->status;
        }
    }
    return GPB_OK;
}

/* ---- The bounds ---- */

static void read_bound(token_reader *in, const objective *aim, bound_source source, mpz_t stated)
{
    reader_expect(in, objective_bound_is_lower(aim, source) ? "lower" : "upper");
    reader_exact(in, stated);
}

/* Negative, zero or positive, as a stated value is better than a cut's, the same or worse. */
static int compare_to_cut(const objective *aim, const mpz_t stated, const mpz_t cut)
{
    mpz_t value;
    mpz_init(value);
    objective_value(aim, cut, value);
    const int order = objective_is_maximised(aim) ? mpz_cmp(value, stated) : mpz_cmp(stated, value);
    mpz_clear(value);
    return order;
}

static void read_partition(token_reader *in, best_partition *best, size_t *group, mpz_t stated)
{
    const gpb_problem *problem = best->problem->stated;
    for (size_t v = 0; v < problem->n; v++) {
        group[v] = (size_t)reader_small(in, "a group", 0, (int64_t)problem->groups - 1);
    }
    read_bound(in, &problem->aim, BY_PARTITION, stated);
    if (in->status != GPB_OK) {
        return;
    }
    mpz_t cut;
    mpz_init(cut);
    const gpb_status status = reduction_cut(problem, group, cut, in->error);
    reader_require(in, status != GPB_ERROR_INFEASIBLE,
                   problem->info.constrained ? "the partition breaks a constraint"
                                             : "a group is over the capacity");
    reader_adopt(in, status);
    reader_require(in, compare_to_cut(&problem->aim, stated, cut) == 0,
                   problem->aim.kind == GPB_OBJECTIVE_MIN_CUT
                       ? "the upper bound is not the partition's cut"
                       : "the partition has another value than the one stated");
    mpz_clear(cut);
    if (in->status == GPB_OK) {
        reader_adopt(in, best_partition_offer_stated(best, group, in->error));
    }
}

/* Whether a bound is short enough to be written into GPB_NUMBER_SIZE characters. Every cut is, but
 * the multipliers in a file can prove a bound of any length. */
static bool bound_fits_a_text(const mpz_t bound)
{
    return mpz_sizeinbase(bound, 10) <= GPB_NUMBER_SIZE / 2;
}

static gpb_status read_bounds(token_reader *in, const certificate_target *target)
{
    const objective *aim = &target->tree->problem->stated->aim;
    const size_t n = target->tree->problem->stated->n;
    size_t *group = NEW(size_t, n);
    if (group == NULL) {
        return FAIL_MEMORY(in->error);
    }
    mpz_t stated;
    mpz_init(stated);
    read_bound(in, aim, BY_PROOF, stated);
    reader_require(in, compare_to_cut(aim, stated, target->root->lower) <= 0,
                   objective_is_maximised(aim) ? "its leaves do not prove its upper bound"
                                               : "its leaves do not prove its lower bound");
    reader_require(in, mpz_sgn(target->root->lower) >= 0 || bound_fits_a_text(target->root->lower),
                   "its bound is lower than gpbound can work with");
    const size_t count = reader_count(in, "partition", n);
    reader_require(in, count == 0 || count == n, "the partition leaves out vertices");
    if (count > 0) {
        read_partition(in, target->partition, group, stated);
    }
    reader_expect(in, "end");
    reader_require(in, reader_is_at_end(in), "something follows 'end'");
    mpz_clear(stated);
    memory_free(group);
    return in->status;
}

gpb_status certificate_read_proof(certificate_file *file)
{
    token_reader *in = &file->in;
    const stated_problem *stated = &file->stated;
    const certificate_target *target = file->target;
    const char *difference = NULL;
    TRY(stated_problem_compare(stated, target->tree->problem->stated, &difference, in->error));
    if (difference != NULL) {
        return FAIL(in->error, GPB_ERROR_INPUT, "%s states another problem: it differs in %s",
                    in->name, difference);
    }
    decision_path path = {0};
    const gpb_status status = read_nodes(in, stated, target, &path);
    memory_free(path.steps);
    return status == GPB_OK ? read_bounds(in, target) : status;
}

gpb_status certificate_read(const char *path, const certificate_target *target, gpb_error *error)
{
    certificate_file file;
    gpb_status status = certificate_open(&file, path, target, error);
    if (status == GPB_OK) {
        status = certificate_read_proof(&file);
    }
    certificate_close(&file);
    return status;
}
