/* One JSON object on standard output, a member a line. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include <stdbool.h>
#include <stddef.h>

/* Opens the object with its first member, the version of the program. */
void json_begin(void);
void json_end(void);

/* Starts a member, whose value the caller prints. */
void json_key(const char *key);
/* Values. NULL, and a number that is not finite, become null. */
void json_put_text(const char *text);
void json_put_real(double real);

void json_text(const char *key, const char *text);
void json_real(const char *key, double real);
/* An exact decimal number, with all its digits. */
void json_exact(const char *key, const char *decimal);
void json_count(const char *key, size_t count);
void json_flag(const char *key, bool flag);

#endif
