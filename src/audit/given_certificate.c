/* The file is read once. Each piece is first compared with our problem and then handed to the
 * checker, so the two see the same bytes, and the checker spends no time on another problem. */
#include "audit/given_certificate.h"

#include "audit/number.h"
#include "base/machine.h"
#include "io/text/text.h"
#include "proof/piece_reader.h"
#include "proof/spool.h"

#include <math.h>
#include <unistd.h>

typedef struct certificate_relay {
    const gpb_audit_request *request;
    const char *name;
    double deadline;
    piece_reader *reader;
    span piece; /* that is being compared, and that the checker has yet to see */
    bool begun; /* the checker has been given a piece */
    piece_state state;
    gpb_check_answer answer;
    gpb_status status; /* of reading and of checking */
    gpb_error error;
} certificate_relay;

/* Whether nothing has gone wrong so far, and the checker has given no answer yet. */
static bool is_unhindered(const certificate_relay *relay)
{
    return relay->status == GPB_OK && relay->answer == GPB_CHECK_GO_ON &&
           relay->state != PIECES_DAMAGED;
}

/* The same, and the file has more to give. */
static bool is_open(const certificate_relay *relay)
{
    return is_unhindered(relay) && relay->state == PIECES_GO_ON;
}

static void hand_over(certificate_relay *relay, bool last)
{
    const gpb_check_piece piece = {.name = relay->name,
                                   .bytes = relay->piece.start,
                                   .length = relay->piece.length,
                                   .last = last,
                                   .seconds_left = relay->deadline - machine_seconds(),
                                   .first = !relay->begun};
    relay->begun = true;
    if (piece.seconds_left <= 0) {
        relay->answer = GPB_CHECK_STOPPED;
        return;
    }
    relay->status = relay->request->checker(&piece, relay->request->checker_context, &relay->answer,
                                            &relay->error);
    if (relay->answer == GPB_CHECK_VALID && !last) {
        relay->answer = GPB_CHECK_GO_ON;
    }
}

/* A text_source. It first hands the checker the piece that has just been compared. */
static bool next_piece(void *context, span *piece)
{
    certificate_relay *relay = context;
    if (is_open(relay)) {
        hand_over(relay, false);
    }
    relay->piece = span_of("");
    if (is_open(relay)) {
        relay->status =
            piece_reader_next(relay->reader, &relay->piece, &relay->state, &relay->error);
    }
    *piece = relay->piece;
    return is_open(relay);
}

static void take_answer(const certificate_relay *relay, examined_certificate *examined)
{
    if (relay->state == PIECES_DAMAGED) {
        examined->standing = STANDING_INVALID;
        error_set(&examined->why, GPB_OK, "%s: the compressed data is damaged or cut short",
                  relay->name);
    } else if (relay->answer == GPB_CHECK_INVALID) {
        examined->standing = STANDING_INVALID;
        examined->why = relay->error;
    } else if (relay->answer == GPB_CHECK_VALID) {
        examined->standing = STANDING_VALID;
    } else {
        examined->standing = STANDING_UNFINISHED;
        error_set(&examined->why, GPB_OK, "%s before %s was checked",
                  machine_seconds() >= relay->deadline ? "the time limit came"
                                                       : "the audit was interrupted",
                  relay->name);
    }
}

/* A text that the comparison cannot read still goes to the checker, which names the broken rule. */
static gpb_status compare_and_check(const gpb_problem *problem, certificate_relay *relay,
                                    examined_certificate *examined, gpb_error *error)
{
    const text_source source = {next_piece, relay};
    const gpb_status compared = statement_read(problem, relay->name, span_of(""), source,
                                               &examined->stated, &examined->why);
    if (compared == GPB_ERROR_MEMORY) {
        return FAIL_MEMORY(error);
    }
    if (compared == GPB_OK && !examined->stated.same_problem && is_unhindered(relay)) {
        examined->standing = STANDING_OTHER_PROBLEM;
        return GPB_OK;
    }
    for (span rest; next_piece(relay, &rest);) { /* what the comparison did not need */
    }
    if (is_unhindered(relay)) {
        hand_over(relay, true);
    }
    if (relay->status != GPB_OK) {
        return FAIL(error, relay->status, "%s", relay->error.message);
    }
    take_answer(relay, examined);
    return examined->standing == STANDING_VALID && compared != GPB_OK
               ? FAIL(error, compared, "%s", examined->why.message)
               : GPB_OK;
}

/* Frees the reader. */
static gpb_status examine(const gpb_problem *problem, const gpb_audit_request *request,
                          piece_reader *reader, const char *name, double seconds,
                          examined_certificate *examined, gpb_error *error)
{
    certificate_relay relay = {.request = request,
                               .name = name,
                               .deadline = machine_seconds() + seconds,
                               .reader = reader,
                               .piece = span_of("")};
    const gpb_status status = compare_and_check(problem, &relay, examined, error);
    piece_reader_free(reader);
    return status;
}

gpb_status given_certificate_examine(const gpb_problem *problem, const gpb_audit_request *request,
                                     double seconds, examined_certificate *examined,
                                     gpb_error *error)
{
    piece_reader *reader = NULL;
    TRY(piece_reader_open(request->certificate, &reader, error));
    return examine(problem, request, reader, file_display_name(request->certificate), seconds,
                   examined, error);
}

static gpb_status confirm_through(FILE *scratch, const gpb_problem *problem,
                                  const gpb_audit_request *request, const gpb_result *result,
                                  gpb_error *error)
{
    TRY(gpb_result_write_certificate(result, scratch, error));
    if (fflush(scratch) != 0 || lseek(fileno(scratch), 0, SEEK_SET) != 0) {
        return FAIL(error, GPB_ERROR_WRITE, "cannot write the certificate to a temporary file");
    }
    const char *name = "the audit's own certificate";
    piece_reader *reader = NULL;
    examined_certificate examined;
    TRY(piece_reader_borrow(fileno(scratch), name, &reader, error));
    TRY(examine(problem, request, reader, name, HUGE_VAL, &examined, error));
    if (examined.standing != STANDING_VALID) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "%s", examined.why.message);
    }
    if (number_compare(bound_texts_in_full(&examined.stated.proved),
                       bounds_of_result(result).proved) != 0) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "the audit's own certificate has another bound");
    }
    return GPB_OK;
}

gpb_status own_certificate_confirm(const gpb_problem *problem, const gpb_audit_request *request,
                                   const gpb_result *result, gpb_error *error)
{
    /* tmpfile would ignore TMPDIR, and a proof tree may be too large for /tmp. */
    const int descriptor = spool_nameless_file(NULL);
    FILE *scratch = descriptor >= 0 ? fdopen(descriptor, "w+b") : NULL;
    if (scratch == NULL) {
        if (descriptor >= 0) {
            (void)close(descriptor);
        }
        return FAIL(error, GPB_ERROR_WRITE,
                    "cannot make a temporary file for the certificate; set TMPDIR");
    }
    const gpb_status status = confirm_through(scratch, problem, request, result, error);
    (void)fclose(scratch);
    return status;
}
