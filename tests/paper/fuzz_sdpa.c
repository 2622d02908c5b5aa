/* libFuzzer's entry point for the SDPA reader. Whatever it accepts must be safe to solve. */
#include "base/error.h"
#include "sdp/sdp.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
gpb_status __wrap_machine_require_memory(double bytes, const char *work, gpb_error *error);

/* The linker puts this in place of the real check: a small machine keeps each input quick. */
gpb_status __wrap_machine_require_memory(double bytes, const char *work, gpb_error *error)
{
    return bytes < 5e5 ? GPB_OK : FAIL(error, GPB_ERROR_MEMORY, "%s is too large", work);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gpb_sdp *sdp = NULL;
    gpb_error error = {.message = ""};
    if (sdpa_parse((const char *)data, size, "input", &sdp, &error) != GPB_OK) {
        if (sdp != NULL || error.message[0] == '\0') {
            abort();
        }
        return 0;
    }
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.max_iterations = 3;
    options.max_eigenvalue = 1;
    options.lp_bound = true;
    gpb_sdp_solution *solution = NULL;
    if (size % 2 == 0) {
        (void)gpb_sdp_bound_all(sdp, 0, 5, NULL);
    }
    (void)gpb_sdp_solve(sdp, &options, &solution, NULL);
    gpb_sdp_solution_free(solution);
    gpb_sdp_free(sdp);
    return 0;
}
