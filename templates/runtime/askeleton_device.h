/* Stands in for the memory of a device, which firmware reaches at fixed addresses. Part of the askeleton runtime. */
#ifndef ASKELETON_DEVICE_H
#define ASKELETON_DEVICE_H

#include <stddef.h>
#include <stdint.h>

/* askeleton_value_traps.c keeps each page of the device unreadable, so that every access to it faults. It then
   opens the page, lets that one instruction run, and closes the page again. */

/* Catches accesses until the case ends. */
void askeleton_trap_device(void);
/* Claims the page of an address now. Needed where a sanitizer has memory there, and no access would fault. */
void askeleton_claim_address(uintptr_t address);
/* Whether no memory of the process's own lies there. */
int askeleton_may_be_device(uintptr_t address);
size_t askeleton_page_size(void);

/* askeleton_value_registers.c says what the accesses mean. */

/* The page is open. */
uint64_t askeleton_load_device(uintptr_t address, size_t size);
/* The page is open. Returns whether further reads of it need not be seen, until another access is. */
int askeleton_before_read(uintptr_t address);
/* The page is open. `size` is 0 for an instruction that is no plain store. */
void askeleton_after_write(uintptr_t address, size_t size);
/* The pages are closed again, so this may end the call or the case. */
void askeleton_after_access(void);

#endif
