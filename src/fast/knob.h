#include <stdlib.h>
#include <stdio.h>
#define KNOB(name, value) __extension__({static double k_=-7; if (k_==-7) k_=getenv(name) ? atof(getenv(name)) : (value); k_;})
extern int stat_refine, stat_fresh;
