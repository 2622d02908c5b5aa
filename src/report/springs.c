#include "report/springs.h"

gpb_status springs_lay_out(const roster *members, spot *spots, bool *done, gpb_error *error)
{
    (void)members;
    (void)spots;
    (void)error;
    *done = false;
    return GPB_OK;
}
