/* For cli/audit/row_files.c, which includes the piece reader under this name. */
#include "proof/piece_reader.h"
