/* Opening a MATLAB file with matio, which wants a path and does not notice all damage. */
#ifndef IO_FORMATS_MATLAB_FILE_H
#define IO_FORMATS_MATLAB_FILE_H

#include "io/formats/matlab_layout.h"
#include "io/formats/readers.h"

#include <matio.h>

enum { TEMPORARY_PATH_SIZE = 4096 };

typedef struct matlab_file {
    mat_t *handle;
    bool is_hdf5;                        /* version 7.3 */
    char temporary[TEMPORARY_PATH_SIZE]; /* a copy of bytes that have no file; empty if none */
} matlab_file;

/* Close the file whatever the status. */
gpb_status matlab_open(reading *r, matlab_file *file);
void matlab_close(matlab_file *file);

/* Fails unless what follows the header of a file of versions 5 to 7 is whole and consistent. */
gpb_status matlab_check_elements(reading *r, span chain, bool little_endian);

#define MATLAB_FAIL_DAMAGED(r) READING_FAIL((r), "the MATLAB file is damaged or cut short")

#endif
