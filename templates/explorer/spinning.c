/* Ends a loop such as `for (;;) {}`, which has no block to count and would run until the time limit. */
#include <signal.h>
#include <sys/time.h>
#include <ucontext.h>

#include "explorer.h"

enum { TICK_MICROSECONDS = 4000, STILL_TICKS = 3, LOOP_BYTES = 16 };

static uintptr_t instruction_of(const ucontext_t *context) {
#if defined(__x86_64__)
  return (uintptr_t)context->uc_mcontext.gregs[REG_RIP];
#elif defined(__i386__)
  return (uintptr_t)context->uc_mcontext.gregs[REG_EIP];
#else
  return (uintptr_t)context->uc_mcontext.pc;
#endif
}

/* The usual code of an empty loop needs no second tick. */
static int jumps_to_itself(uintptr_t instruction) {
#if defined(__x86_64__) || defined(__i386__)
  enum { NOP = 0x90, JUMP = 0xeb };
  const unsigned char *code = (const unsigned char *)instruction;
  if (code[0] == NOP) code++;
  return code[0] == JUMP && (code[1] == 0xfe || (code[1] == 0xfd && code[-1] == NOP));
#else
  return *(const uint32_t *)instruction == 0x14000000;
#endif
}

/* The ticks are of processor time, so a busy machine changes nothing. The code under test is linked first. */
static void on_tick(int number, siginfo_t *info, void *context) {
  static uintptr_t last_instruction;
  static uint64_t last_cost;
  static unsigned long last_program;
  static int still_ticks;
  (void)number, (void)info;
  if (!is_program_underway()) return;
  const uintptr_t instruction = instruction_of(context);
  const int is_under_test = instruction < (uintptr_t)chance_begin_program;
  const int is_still = is_under_test && coverage_cost() == last_cost && protocol_programs_begun() == last_program &&
                       instruction - last_instruction + LOOP_BYTES <= 2 * LOOP_BYTES;
  still_ticks = is_still ? still_ticks + 1 : 0;
  last_instruction = instruction;
  last_cost = coverage_cost();
  last_program = protocol_programs_begun();
  if (still_ticks < STILL_TICKS && !(is_under_test && jumps_to_itself(instruction))) return;
  coverage_use_up_blocks();
  stop_program("hang", "");
}

void spinning_enter_child(void) {
  const struct sigaction action = {.sa_sigaction = on_tick,
                                   .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER | SA_RESTART};
  sigaction(SIGVTALRM, &action, NULL);
  setitimer(ITIMER_VIRTUAL, &(struct itimerval){{0, TICK_MICROSECONDS}, {0, TICK_MICROSECONDS}}, NULL);
}
