/* A report as HTML: a whole page, or one element to put into another page. */
#ifndef REPORT_PAGE_H
#define REPORT_PAGE_H

#include "report/roster.h"

gpb_status page_write(FILE *out, const gpb_result *result, const roster *members,
                      const gpb_report_options *options, gpb_error *error);
gpb_status page_write_fragment(FILE *out, const gpb_result *result, const roster *members,
                               const gpb_report_options *options, gpb_error *error);

#endif
