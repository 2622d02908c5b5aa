/* ---- Reports ---- */

typedef struct gpb_report_options {
    size_t size;
    bool fragment;           /* one element to put into a page or a notebook, not a whole page */
    const char *title;       /* such as the name of the graph's file; may be NULL */
    const char *verdict;     /* an audit's finding in words, shown first; may be NULL */
    const char *certificate; /* its path, for the command that checks it; NULL if not written */
} gpb_report_options;

#define GPB_REPORT_OPTIONS_INIT                                                                    \
    {                                                                                              \
        .size = sizeof(gpb_report_options)                                                         \
    }

/* Writes a result as HTML that needs no other file: what was proved, the graph drawn by group, the
 * bounds against time, the matrix X and the proof tree's growth (doc/report.md). All text is UTF-8,
 * and is shown as it is, never read as markup. A failure may leave part of a page in the stream. */
gpb_status gpb_result_write_report(const gpb_result *result, const gpb_report_options *options,
                                   FILE *stream, gpb_error *error);
