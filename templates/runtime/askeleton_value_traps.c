/* Catches each access to a device's memory: see askeleton_device.h. Part of the askeleton runtime. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "askeleton_case.h"
#include "askeleton_device.h"

#if defined(__linux__) && (defined(__x86_64__) || defined(__i386__) || defined(__aarch64__))
#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

/* Below this, a null pointer was followed. Above the last lies the stack of a 32-bit process. */
#define FIRST_ADDRESS 0x10000u
#define LAST_ADDRESS (sizeof(void *) == 4 ? 0xf6ffffffu : 0xffffffffu)
enum { MOST_PAGES = 64 };

typedef struct {
  uintptr_t address;
  size_t size;
  int reads, writes;
} memory_access;

static struct {
  uintptr_t start;
  int is_open;
} pages[MOST_PAGES];
static size_t page_count;
static int is_trapping, is_stepping;
static memory_access stepped;
static uintptr_t stepped_instruction;
static uint64_t value_before;
static struct sigaction earlier_fault, earlier_trap;

/* ---- One instruction. ---- */

#ifdef __aarch64__
static uintptr_t instruction_of(const ucontext_t *context) { return context->uc_mcontext.pc; }

/* A program cannot ask ARM64 for a single step, so a copy of the instruction runs, with a breakpoint after it. */
static uint32_t *instruction_copy;

static memory_access decode(uintptr_t address, const ucontext_t *context) {
  const uint32_t word = *(const uint32_t *)context->uc_mcontext.pc;
  const int is_vector = word >> 26 & 1, is_single = (word >> 27 & 7) == 7, is_pair = (word >> 27 & 7) == 5;
  const int reads = (word >> 22 & (is_single && !is_vector ? 3 : 1)) != 0;
  return (memory_access){address, is_vector || is_pair ? 0 : (size_t)1 << (word >> 30), reads, !reads};
}

static void begin_step(ucontext_t *context) {
  if (!instruction_copy) {
    void *const memory = mmap(NULL, 8, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) askeleton_reject("registers", "this system lets no instruction be copied");
    instruction_copy = (uint32_t *)memory;
  }
  instruction_copy[0] = *(const uint32_t *)context->uc_mcontext.pc;
  instruction_copy[1] = 0xd4200000; /* brk #0 */
  __builtin___clear_cache((char *)instruction_copy, (char *)(instruction_copy + 2));
  context->uc_mcontext.pc = (uintptr_t)instruction_copy;
}

static void end_step(ucontext_t *context) { context->uc_mcontext.pc = stepped_instruction + 4; }
#else
enum { TRAP_FLAG = 0x100, FAULT_OF_WRITE = 2 };

static uintptr_t instruction_of(const ucontext_t *context) {
#ifdef __x86_64__
  return (uintptr_t)context->uc_mcontext.gregs[REG_RIP];
#else
  return (uintptr_t)context->uc_mcontext.gregs[REG_EIP];
#endif
}

static memory_access decode(uintptr_t address, const ucontext_t *context) {
  const unsigned char *code = (const unsigned char *)instruction_of(context);
  if (!(context->uc_mcontext.gregs[REG_ERR] & FAULT_OF_WRITE)) return (memory_access){address, 0, 1, 0};
  size_t size = 4;
  for (; *code == 0x66 || *code == 0x67 || *code == 0xf0; code++) size = *code == 0x66 ? 2 : size;
  if (sizeof(void *) == 8 && (*code & 0xf0) == 0x40 && (*code++ & 8)) size = 8;
  /* The lowest bit of these opcodes tells a byte from a word. */
  const int opcode = *code & 0xfe;
  const int stores = opcode == 0x88 || opcode == 0xc6 || opcode == 0xa2;
  const int updates = (opcode < 0x38 && (opcode & 7) == 0) || (opcode >= 0x80 && opcode <= 0x86) ||
                      opcode == 0xc0 || opcode == 0xd0 || opcode == 0xd2 || opcode == 0xf6 || opcode == 0xfe;
  return (memory_access){address, !stores && !updates ? 0 : *code & 1 ? size : 1, updates, 1};
}

static void begin_step(ucontext_t *context) { context->uc_mcontext.gregs[REG_EFL] |= TRAP_FLAG; }

static void end_step(ucontext_t *context) { context->uc_mcontext.gregs[REG_EFL] &= ~TRAP_FLAG; }
#endif

/* ---- Pages. ---- */

__attribute__((weak)) void __asan_get_shadow_mapping(size_t *scale, size_t *offset);

size_t askeleton_page_size(void) { return (size_t)sysconf(_SC_PAGESIZE); }

static uintptr_t page_of(uintptr_t address) { return address & ~(uintptr_t)(askeleton_page_size() - 1); }

/* Where AddressSanitizer keeps the state of an address, or 0 without it. */
static uintptr_t shadow_of(uintptr_t address) {
  size_t scale, offset;
  if (!__asan_get_shadow_mapping) return 0;
  __asan_get_shadow_mapping(&scale, &offset);
  return (address >> scale) + offset;
}

/* The sanitizer also keeps the page below, where an STM32F1 has its serial number. */
static int is_shadow(uintptr_t address) {
  return shadow_of(0) && address >= shadow_of(0) - askeleton_page_size() && address <= shadow_of(UINTPTR_MAX);
}

/* A Cortex-M and an RP2040 have their core's registers where a 32-bit process would soon map memory of its own. */
#define CORE_SIZE 0x100000u
static struct {
  uintptr_t start;
  int is_reserved;
} cores[] = {{0xe0000000u, 0}, {0xd0000000u, 0}};

__attribute__((constructor)) static void reserve_cores(void) {
  for (size_t i = 0; sizeof(void *) == 4 && i < sizeof cores / sizeof *cores; i++) {
    void *const wanted = (void *)cores[i].start;
    cores[i].is_reserved = mmap(wanted, CORE_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == wanted;
  }
}

/* Whether a page is mapped already, and may be taken. */
static int is_reserved(uintptr_t start) {
  for (size_t i = 0; i < sizeof cores / sizeof *cores; i++) {
    if (cores[i].is_reserved && start - cores[i].start < CORE_SIZE) return 1;
  }
  return is_shadow(start);
}

/* Not through the C library, where a sanitizer would refuse to give up a page of its own. */
static int map_page(uintptr_t start, int protection) {
#ifdef SYS_mmap2
  const long call = SYS_mmap2;
#else
  const long call = SYS_mmap;
#endif
  const long flags = MAP_PRIVATE | MAP_ANONYMOUS | (is_reserved(start) ? MAP_FIXED : 0);
  const long mapped = syscall(call, start, askeleton_page_size(), (long)protection, flags, -1L, 0L);
  if (mapped != -1 && (uintptr_t)mapped != start) syscall(SYS_munmap, mapped, askeleton_page_size());
  return (uintptr_t)mapped == start;
}

/* Returns its place among the pages, or MOST_PAGES if the process has something else there. */
static size_t claim(uintptr_t address) {
  const uintptr_t start = page_of(address);
  for (size_t i = 0; i < page_count; i++) {
    if (pages[i].start == start) return i;
  }
  if (address < FIRST_ADDRESS || address > LAST_ADDRESS || page_count == MOST_PAGES) return MOST_PAGES;
  if (!map_page(start, PROT_NONE)) return MOST_PAGES;
  if (is_shadow(start)) map_page(page_of(shadow_of(start)), PROT_READ);
  pages[page_count].start = start;
  pages[page_count].is_open = 0;
  return page_count++;
}

int askeleton_may_be_device(uintptr_t address) {
  const uintptr_t start = page_of(address);
  for (size_t i = 0; i < page_count; i++) {
    if (pages[i].start == start) return 1;
  }
  const int earlier_error = errno;
  const int is_mapped = syscall(SYS_msync, start, askeleton_page_size(), (long)MS_ASYNC) == 0;
  errno = earlier_error;
  return !is_mapped || is_reserved(start);
}

static void protect(size_t index, int protection) {
  mprotect((void *)pages[index].start, askeleton_page_size(), protection);
  pages[index].is_open = protection != PROT_NONE;
}

static void close_pages(void) {
  for (size_t i = 0; i < page_count; i++) {
    if (pages[i].is_open) protect(i, PROT_NONE);
  }
}

void askeleton_claim_address(uintptr_t address) {
  close_pages();
  if (claim(address) == MOST_PAGES) askeleton_reject("registers", "the test program itself lies at their address");
}

/* Before it touches an address within the shadow, instrumented code reads the shadow of that, which is unreadable. */
static int opens_shadow(uintptr_t address) {
  if (!is_shadow(address) || address < shadow_of(shadow_of(0))) return 0;
  const uintptr_t last = sizeof(void *) == 4 ? shadow_of(UINTPTR_MAX) : LAST_ADDRESS;
  for (size_t i = 0; i < page_count; i++) {
    if (pages[i].start == page_of(address)) return 0;
  }
  return address <= shadow_of(last) && map_page(page_of(address), PROT_READ);
}

/* ---- Signals. ---- */

/* Only the explorer has this. It seeks a case in which each store changes its register, and so shows what it does. */
__attribute__((weak)) void askeleton_store_shows(uintptr_t instruction);

static void pass_on(const struct sigaction *earlier, int number, siginfo_t *info, void *context) {
  if (earlier->sa_flags & SA_SIGINFO) {
    earlier->sa_sigaction(number, info, context);
    return;
  }
  sigaction(number, earlier, NULL);
  raise(number);
}

static void on_fault(int number, siginfo_t *info, void *untyped) {
  ucontext_t *const context = (ucontext_t *)untyped;
  const uintptr_t address = (uintptr_t)info->si_addr;
  const int is_jump = address == instruction_of(context);
  const memory_access found = is_jump ? (memory_access){0, 0, 0, 0} : decode(address, context);
  if (found.reads && !found.writes && opens_shadow(address)) return;
  const size_t page = claim(found.address);
  if (page == MOST_PAGES) {
    pass_on(&earlier_fault, number, info, context);
    return;
  }
  /* One instruction may need two pages. */
  if (!is_stepping) close_pages();
  protect(page, PROT_READ | PROT_WRITE);
  if (is_stepping) return;
  if (found.reads && askeleton_before_read(address) && !found.writes) {
    protect(page, PROT_READ);
    return;
  }
  stepped = found;
  stepped_instruction = instruction_of(context);
  value_before = askeleton_load_device(address, found.size);
  begin_step(context);
  is_stepping = 1;
}

static void on_trap(int number, siginfo_t *info, void *context) {
  if (!is_stepping) {
    pass_on(&earlier_trap, number, info, context);
    return;
  }
  is_stepping = 0;
  end_step((ucontext_t *)context);
  if (stepped.writes) askeleton_after_write(stepped.address, stepped.size);
  if (askeleton_store_shows && askeleton_load_device(stepped.address, stepped.size) != value_before) {
    askeleton_store_shows(stepped_instruction);
  }
  close_pages();
  askeleton_after_access();
}

static void stop_trapping(void *unused) {
  (void)unused;
  sigaction(SIGSEGV, &earlier_fault, NULL);
  sigaction(SIGTRAP, &earlier_trap, NULL);
  while (page_count > 0) {
    const uintptr_t start = pages[--page_count].start;
    if (is_reserved(start)) map_page(start, PROT_NONE);
    else syscall(SYS_munmap, start, askeleton_page_size());
  }
  is_trapping = is_stepping = 0;
}

void askeleton_trap_device(void) {
  struct sigaction action;
  if (is_trapping) return;
  askeleton_defer(stop_trapping, NULL);
  is_trapping = 1;
  memset(&action, 0, sizeof action);
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
  action.sa_sigaction = on_fault;
  sigaction(SIGSEGV, &action, &earlier_fault);
  action.sa_sigaction = on_trap;
  sigaction(SIGTRAP, &action, &earlier_trap);
}
#else
void askeleton_trap_device(void) { askeleton_reject("registers", "they need Linux on x86 or ARM64"); }

void askeleton_claim_address(uintptr_t address) { (void)address; }

int askeleton_may_be_device(uintptr_t address) { return address != 0; }

size_t askeleton_page_size(void) { return 1; }
#endif
