/* The commands of gpbound, one a file. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/console.h"
#include "cli/options.h"

typedef struct command {
    const char *name;
    const char *summary;
    command_syntax syntax;
    exit_code (*run)(const arguments *line);
} command;

extern const command SOLVE_COMMAND;
extern const command AUDIT_COMMAND;
extern const command MERGE_COMMAND;
extern const command SDP_COMMAND;
extern const command EXPORT_COMMAND;
extern const command GENERATE_COMMAND;

#endif
