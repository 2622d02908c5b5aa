#include "paper/algorithm2_eigenvalue_bound.h"

#include "base/error.h"

#include <math.h>

/* Algorithm 2 rests on Theorem 4.1. Take any y, v and S, and let Z = C - A*y - B*v - S. For every
 * feasible X,
 *
 *     <C, X> = b'y + v's + <S, X> + <Z, X>  >=  b'y + F2(v) + F1(S) + <Z, X>.
 *
 * With Z = sum lambda u u' and 0 <= u'X u <= xbar, the last term is at least xbar times the sum
 * of Z's negative eigenvalues. That gives (29).
 *
 * Departure: the printed algorithm does not say what Z is. It must be formed afresh: the ADMM's
 * own Z has no negative eigenvalue, and misses the equation above by the dual residual.
 * Departure: xbar is never guessed from the iterate, as that would prove nothing. */
gpb_status eigenvalue_bound(const general_form *form, const general_point *point, double xbar,
                            cone_workspace *cone, double *Z, double *bound, gpb_error *error)
{
    form_dual_slack(form, point, Z);
    TRY(cone_spectrum(cone, Z, error));
    double negative_sum = 0;
    for (size_t i = 0; i < form->layout.order; i++) {
        negative_sum += fmin(cone->values[i], 0);
    }
    *bound = form_dual_value(form, point) + xbar * negative_sum;
    return GPB_OK;
}
