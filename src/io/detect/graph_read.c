/* The public ways from a file to a graph. */
#include "io/detect/choose_format.h"

#include <string.h>

static gpb_status read_source(source *file, gpb_graph **graph, gpb_error *error)
{
    gpb_error cause = {GPB_OK, ""};
    const gpb_status status = choose_format_and_read(file, graph, &cause);
    return status == GPB_OK ? GPB_OK : FAIL(error, status, "%s", cause.message);
}

static gpb_status adopt_options(source *file, const gpb_read_options *given, gpb_error *error)
{
    gpb_read_options *options = &file->options;
    *options = (gpb_read_options)GPB_READ_OPTIONS_INIT;
    TRY(options_adopt(options, sizeof *options, given, error));
    if ((unsigned)options->merge > GPB_MERGE_MIN || (unsigned)options->header > GPB_NO ||
        (unsigned)options->decimal_comma > GPB_NO) {
        return FAIL(error, GPB_ERROR_INPUT, "a reading option has a value outside its enumeration");
    }
    return GPB_OK;
}

gpb_status gpb_graph_read(const char *path, const gpb_read_options *options, gpb_graph **graph,
                          gpb_error *error)
{
    *graph = NULL;
    source file = {.name = file_display_name(path), .path = strcmp(path, "-") != 0 ? path : NULL};
    TRY(adopt_options(&file, options, error));
    gpb_status status = file_load(path, &file.content, error);
    if (status == GPB_OK) {
        status = read_source(&file, graph, error);
    }
    buffer_free(&file.content);
    return status;
}

gpb_status gpb_graph_parse(const char *bytes, size_t length, const char *name,
                           const gpb_read_options *options, gpb_graph **graph, gpb_error *error)
{
    *graph = NULL;
    source file = {.name = name != NULL ? name : "the graph"};
    TRY(adopt_options(&file, options, error));
    gpb_status status = buffer_append(&file.content, (span){bytes, length}, error);
    if (status == GPB_OK) {
        status = read_source(&file, graph, error);
    }
    buffer_free(&file.content);
    return status;
}
