/* Formats that gpbound does not read, but knows well enough to say how to convert them. */
#ifndef IO_DETECT_FOREIGN_H
#define IO_DETECT_FOREIGN_H

#include "io/text/text.h"

/* Each fails with the format's name and a way to convert it, if it recognises the file. */
gpb_status foreign_check_bytes(span bytes, const char *name, gpb_error *error);
gpb_status foreign_check_text(span text, const char *name, gpb_error *error);
gpb_status foreign_check_extension(const char *name, gpb_error *error);

#endif
