/* Ends well only if the guard could start and a checked call still works under it. */
#include <fcntl.h>

int main(void) { return open("/dev/null", O_WRONLY) < 0; }
