/* Endings that the program did not choose: an exit or an abort inside a library, or a signal. */
#ifndef CLI_ENDING_H
#define CLI_ENDING_H

/* From now on, an exit or abort from inside a library gives a message and EXIT_RESOURCES, and
 * neither that nor a fatal signal leaves a half-written file behind. */
void ending_guard(void);
/* The next exit is the program's own, and keeps its code. */
void ending_expected(void);

/* For a signal handler: removes half-written files, and dies of the signal. */
void ending_by_signal(int number);

#endif
