#include <stdlib.h>
#define TUNE(name, usual) (__extension__({ static double v_ = -12345; if (v_ == -12345) { const char *e_ = getenv(name); v_ = e_ ? atof(e_) : (usual); } v_; }))
