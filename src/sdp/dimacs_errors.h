/* The six error measures of the DIMACS challenge, extended to the paper's form. */
#ifndef SDP_DIMACS_ERRORS_H
#define SDP_DIMACS_ERRORS_H

#include "paper/algorithm1_admm.h"

enum { DIMACS_ERRORS = 6 };

/* For the unscaled form and point. Borrows the work space of `w`, whose form has the same shape. */
gpb_status dimacs_errors(const general_form *form, const general_point *point, admm *w,
                         double errors[DIMACS_ERRORS], gpb_error *error);

#endif
